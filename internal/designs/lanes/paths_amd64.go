//go:build !purego

package lanes

import (
	"golang.org/x/sys/cpu"

	"github.com/lexall/lexall/core"
)

//go:generate go run -C asm . -out ../vector_amd64.s -pkg lanes

// vectorPaths heeds GODEBUG, so cpu.avx512bw=off there gives the AVX2 path.
func vectorPaths() []path {
	x := cpu.X86
	avx2 := x.HasAVX2 && x.HasBMI2 && x.HasPOPCNT
	avx512 := avx2 && x.HasAVX512BW && x.HasAVX512DQ && x.HasAVX512VL && x.HasAVX512VBMI2
	return []path{
		{"avx512", avx512, stepAMD64, cutAVX512, emitAVX512},
		{"avx2", avx2, stepAMD64, cutAVX2, emitAVX2},
	}
}

//go:noescape
func stepAMD64(moves *[256]*column, text *[laneCount][laneSize]byte, states *[laneCount][laneSize + slack]state, steps int, next *byte)

//go:noescape
func cutAVX512(states []state, size int, openings state, offset int32, ends []int32, last []state) (count int)

//go:noescape
func emitAVX512(tokens []core.Token, bounds []int32, last []state, labels []label) (stored, used int)

//go:noescape
func cutAVX2(states []state, size int, openings state, offset int32, ends []int32, last []state) (count int)

//go:noescape
func emitAVX2(tokens []core.Token, bounds []int32, last []state, labels []label) (stored, used int)
