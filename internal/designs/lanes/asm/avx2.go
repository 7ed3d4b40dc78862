package main

import (
	"math/bits"

	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// packingTable lists, for each mask of 8 bits, the places of its ones. As a
// shuffle, a row does what AVX2 has no instruction for: compress by a mask.
func packingTable() operand.Mem {
	return bytesOf("packing", 256*8, func(i int) int {
		mask := uint8(i / 8)
		for range i % 8 {
			mask &= mask - 1
		}
		return bits.TrailingZeros8(mask) % 8
	})
}

func addressOf(table operand.Mem) reg.Register {
	r := build.GP64()
	build.LEAQ(table, r)
	return r
}

func spread(value reg.Register, broadcast func(...operand.Op)) reg.VecVirtual {
	v := build.YMM()
	build.VMOVD(value, v.AsX())
	broadcast(v.AsX(), v)
	return v
}

// cutAVX2 finds the openings in 32 bytes, and packs them 8 at a time.
func cutAVX2(packing operand.Mem) {
	c := beginCut("cutAVX2")
	rows, eight := addressOf(packing), build.GP32()
	build.MOVL(operand.U32(8), eight)
	openings, base, stride := spread(c.openings, build.VPBROADCASTB), spread(c.base, build.VPBROADCASTD), spread(eight, build.VPBROADCASTD)
	c.repeat(32, func() {
		after, cuts, masks := build.YMM(), build.YMM(), build.GP32()
		build.VMOVDQU(at(c.states, c.i, 1, 1), after)
		build.VPMAXUB(openings, after, cuts)
		build.VPCMPEQB(after, cuts, cuts)
		build.VPMOVMSKB(cuts, masks)
		for quarter := range 4 {
			mask, places, before, ends := build.GP64(), build.XMM(), build.XMM(), build.YMM()
			build.MOVBQZX(masks.As8(), mask)
			build.SHRL(operand.U8(8), masks)
			build.VMOVQ(at(rows, mask, 8, 0), places)
			build.VMOVQ(at(c.states, c.i, 1, 8*quarter), before)
			build.VPSHUFB(places, before, before)
			build.VMOVQ(before, at(c.last, c.count, 1, 0))
			build.VPMOVZXBD(places, ends)
			build.VPADDD(base, ends, ends)
			build.VMOVDQU(ends, at(c.ends, c.count, 4, 0))
			build.VPADDD(stride, base, base)
			addOnes(mask, c.count)
		}
	})
}

// emitAVX2 labels 8 cuts, squeezes out the dropped ones, and weaves the three
// columns into tokens.
func emitAVX2(packing operand.Mem) {
	// Token t's word of column c belongs in slot (3t+c)%8 of some part, and no two
	// tokens share a slot. Three is its own inverse modulo 8.
	slots := bytesOf("slots", 8*tokenWords, func(i int) int { return (i%8 - i/8 + 8) * tokenWords % 8 })
	e := beginEmit("emitAVX2")
	rows := addressOf(packing)
	var toSlots [tokenWords]reg.VecVirtual
	for column := range toSlots {
		toSlots[column] = build.YMM()
		build.VPMOVZXBD(slots.Offset(8*column), toSlots[column])
	}
	e.repeat(8, func(out operand.Mem) reg.Register {
		label, stuck, places, kept := gatherLabels(e), build.YMM(), build.YMM(), build.GP64()
		build.VPXOR(stuck, stuck, stuck)
		build.VPCMPEQD(label, stuck, stuck)
		build.VPTEST(stuck, stuck)
		build.JNZ(operand.LabelRef("done"))
		build.VMOVMSKPS(label, kept.As32())
		build.XORL(operand.U32(0xFF), kept.As32())
		build.VPMOVZXBD(at(rows, kept, 8, 0), places)

		var columns [tokenWords]reg.VecVirtual
		for column, from := range []operand.Op{at(e.bounds, e.used, 4, 0), at(e.bounds, e.used, 4, 4), label} {
			columns[column] = build.YMM()
			build.VPERMD(from, places, columns[column])
			build.VPERMD(columns[column], toSlots[column], columns[column])
		}
		for part := range tokenWords {
			var from [tokenWords]int // by column: the slots that it fills
			for slot := range 8 {
				from[(8*part+slot)%tokenWords] |= 1 << slot
			}
			words := build.YMM()
			build.VPBLENDD(operand.U8(from[1]), columns[1], columns[0], words)
			build.VPBLENDD(operand.U8(from[2]), columns[2], words, words)
			build.VMOVDQU(words, out.Offset(32*part))
		}
		return kept
	})
}

// gatherLabels loads one by one, since a gather instruction is slow on many processors.
func gatherLabels(e emitLoop) reg.VecVirtual {
	halves := [2]reg.VecVirtual{build.YMM(), build.YMM()}
	for i := range 8 {
		state, half := build.GP64(), halves[i/4].AsX()
		build.MOVBQZX(at(e.last, e.used, 1, i), state)
		if i%4 == 0 {
			build.VMOVD(at(e.table, state, 4, 0), half)
		} else {
			build.VPINSRD(operand.U8(i%4), at(e.table, state, 4, 0), half, half)
		}
	}
	build.VINSERTI128(operand.U8(1), halves[1].AsX(), halves[0], halves[0])
	return halves[0]
}
