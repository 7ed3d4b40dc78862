package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

func loadZ(from operand.Mem) reg.VecVirtual {
	v := build.ZMM()
	build.VMOVDQU64(from, v)
	return v
}

// cutAVX512 compresses the offsets and states of 64 bytes by the mask of openings.
func cutAVX512() {
	counting := bytesOf("counting", 64, func(i int) int { return i })
	c := beginCut("cutAVX512")
	openings, base, stride, width := build.ZMM(), build.ZMM(), build.ZMM(), build.GP32()
	build.VPBROADCASTB(c.openings, openings)
	build.VPBROADCASTD(c.base, base)
	build.MOVL(operand.U32(64), width)
	build.VPBROADCASTD(width, stride)
	indexes := loadZ(counting)
	c.repeat(64, func() {
		const atLeast = 5
		cuts, packed, mask := build.K(), build.ZMM(), build.GP64()
		build.VPCMPUB(operand.U8(atLeast), openings, loadZ(at(c.states, c.i, 1, 1)), cuts)
		before := loadZ(at(c.states, c.i, 1, 0))
		build.VPCOMPRESSB(before, cuts, before)
		build.VMOVDQU64(before, at(c.last, c.count, 1, 0))
		build.VMOVDQA64(indexes, packed)
		build.VPCOMPRESSB(indexes, cuts, packed)
		for quarter := range 4 {
			ends := build.ZMM()
			build.VEXTRACTI32X4(operand.U8(quarter), packed, ends.AsX())
			build.VPMOVZXBD(ends.AsX(), ends)
			build.VPADDD(base, ends, ends)
			build.VMOVDQU32(ends, at(c.ends, c.count, 4, 64*quarter))
		}
		build.VPADDD(stride, base, base)
		build.KMOVQ(cuts, mask)
		addOnes(mask, c.count)
	})
}

// emitAVX512 labels 16 cuts, squeezes out the dropped ones, and weaves the three
// columns into tokens.
func emitAVX512() {
	// For each word of the output: its token, plus 16 if it is an end.
	weave := bytesOf("weave", 16*tokenWords, func(word int) int { return word/tokenWords + word%tokenWords%2*16 })
	e := beginEmit("emitAVX512")
	var kinds, codes [4]reg.VecVirtual
	for i := range 4 {
		kinds[i] = loadZ(operand.Mem{Base: e.table, Disp: kindsOffset + 64*i})
		codes[i] = loadZ(operand.Mem{Base: e.table, Disp: codesOffset + 64*i})
	}
	var sources [tokenWords]reg.VecVirtual
	var isLabel [tokenWords]reg.OpmaskVirtual
	for part := range tokenWords {
		sources[part], isLabel[part] = build.ZMM(), build.K()
		build.VPMOVZXBD(weave.Offset(16*part), sources[part])
		mask, r := 0, build.GP32()
		for word := range 16 {
			mask |= (16*part + word) % tokenWords / 2 << word
		}
		build.MOVL(operand.U32(mask), r)
		build.KMOVW(r, isLabel[part])
	}
	e.repeat(16, func(out operand.Mem) reg.Register {
		states, upper := build.ZMM(), build.K()
		build.VMOVDQU8(at(e.last, e.used, 1, 0), states.AsX())
		build.VPMOVB2M(states, upper)
		label, code := lookUp(states, upper, kinds), lookUp(states, upper, codes)
		build.VPMOVZXBD(label.AsX(), label)
		stuck := build.K()
		build.VPTESTNMD(label, label, stuck)
		build.KORTESTW(stuck, stuck)
		build.JNZ(operand.LabelRef("done"))
		build.VPMOVSXBD(code.AsX(), code)
		build.VPSLLD(operand.U8(16), code, code)
		build.VPORD(code, label, label)

		kept, mask := build.K(), build.GP64()
		build.VPMOVD2M(label, kept)
		build.KNOTW(kept, kept)
		start, end := loadZ(at(e.bounds, e.used, 4, 0)), loadZ(at(e.bounds, e.used, 4, 4))
		for _, column := range []reg.VecVirtual{start, end, label} {
			build.VPCOMPRESSD(column, kept, column)
		}
		for part := range tokenWords {
			words := build.ZMM()
			build.VMOVDQA64(sources[part], words)
			build.VPERMI2D(end, start, words)
			build.VPERMD(label, sources[part], isLabel[part], words)
			build.VMOVDQU32(words, out.Offset(64*part))
		}
		build.KMOVW(kept, mask.As32())
		return mask
	})
}

// lookUp translates bytes by a table of 256, which takes four registers.
func lookUp(bytes reg.VecVirtual, upper reg.OpmaskVirtual, table [4]reg.VecVirtual) reg.VecVirtual {
	low, high := build.ZMM(), build.ZMM()
	build.VMOVDQA64(bytes, low)
	build.VMOVDQA64(bytes, high)
	build.VPERMI2B(table[1], table[0], low)
	build.VPERMI2B(table[3], table[2], high)
	build.VMOVDQU8(high, upper, low)
	return low
}
