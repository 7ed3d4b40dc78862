// Command asm writes the vector loops of package lanes. It is a module of its
// own so that lexall's users do not download avo.
package main

import (
	"github.com/mmcloughlin/avo/build"
	"github.com/mmcloughlin/avo/operand"
	"github.com/mmcloughlin/avo/reg"
)

// The layouts of core.Token and of lanes' labels.
const (
	tokenWords  = 3 // start, end, and kind with code
	kindsOffset = 1024
	codesOffset = 1280
)

func main() {
	build.ConstraintExpr("!purego")
	packing := packingTable()
	cutAVX512()
	emitAVX512()
	cutAVX2(packing)
	emitAVX2(packing)
	build.Generate()
}

// bytesOf declares a table of n bytes.
func bytesOf(name string, n int, at func(i int) int) operand.Mem {
	table := build.GLOBL(name, build.RODATA|build.NOPTR)
	for word := 0; word < n; word += 8 {
		var value uint64
		for i := range 8 {
			value |= uint64(at(word+i)) << (8 * i)
		}
		build.DATA(word, operand.U64(value))
	}
	return table
}

func load(name string) reg.Register { return build.Load(build.Param(name), build.GP64()) }

func zero() reg.Register {
	r := build.GP64()
	build.XORQ(r, r)
	return r
}

func at(base, index reg.Register, scale uint8, offset int) operand.Mem {
	return operand.Mem{Base: base, Index: index, Scale: scale, Disp: offset}
}

// A cutLoop has the arguments and counters of a cut function.
type cutLoop struct{ states, size, openings, base, ends, last, i, count reg.Register }

func beginCut(name string) cutLoop {
	build.TEXT(name, build.NOSPLIT, "func(states *uint8, size int, openings uint8, base int32, ends *int32, last *uint8) (count int)")
	return cutLoop{
		load("states"), load("size"), build.Load(build.Param("openings"), build.GP32()), build.Load(build.Param("base"), build.GP32()),
		load("ends"), load("last"), zero(), zero(),
	}
}

// repeat runs body for each width bytes.
func (c cutLoop) repeat(width int, body func()) {
	build.Label("loop")
	build.CMPQ(c.i, c.size)
	build.JGE(operand.LabelRef("done"))
	body()
	build.ADDQ(operand.U8(width), c.i)
	build.JMP(operand.LabelRef("loop"))
	build.Label("done")
	build.Store(c.count, build.Return("count"))
	build.VZEROUPPER()
	build.RET()
}

// An emitLoop has the arguments and counters of an emit function.
type emitLoop struct{ tokens, room, bounds, last, count, table, stored, used reg.Register }

func beginEmit(name string) emitLoop {
	build.TEXT(name, build.NOSPLIT, "func(tokens *byte, room int, bounds *int32, last *uint8, count int, table *byte) (stored, used int)")
	return emitLoop{load("tokens"), load("room"), load("bounds"), load("last"), load("count"), load("table"), zero(), zero()}
}

// repeat runs body while width cuts are left and width tokens fit. body stores
// a whole vector of tokens at out, and gives the mask of those that count.
func (e emitLoop) repeat(width int, body func(out operand.Mem) (kept reg.Register)) {
	build.SUBQ(operand.U8(width), e.room)
	build.SUBQ(operand.U8(width), e.count)
	build.Label("loop")
	build.CMPQ(e.used, e.count)
	build.JG(operand.LabelRef("done"))
	build.CMPQ(e.stored, e.room)
	build.JG(operand.LabelRef("done"))
	words := build.GP64()
	build.LEAQ(at(e.stored, e.stored, tokenWords-1, 0), words)
	addOnes(body(at(e.tokens, words, 4, 0)), e.stored)
	build.ADDQ(operand.U8(width), e.used)
	build.JMP(operand.LabelRef("loop"))
	build.Label("done")
	build.Store(e.stored, build.Return("stored"))
	build.Store(e.used, build.Return("used"))
	build.VZEROUPPER()
	build.RET()
}

func addOnes(mask, total reg.Register) {
	build.POPCNTQ(mask, mask)
	build.ADDQ(mask, total)
}
