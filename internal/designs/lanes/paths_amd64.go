//go:build !purego

package lanes

import (
	"golang.org/x/sys/cpu"

	"github.com/lexall/lexall/core"
)

//go:generate go run -C asm . -out ../vector_amd64.s -pkg lanes

func vectorPaths() (found []path) {
	x := cpu.X86
	if x.HasAVX512BW && x.HasAVX512DQ && x.HasAVX512VL && x.HasAVX512VBMI && x.HasAVX512VBMI2 && x.HasPOPCNT {
		found = append(found, path{"avx512", cutAVX512, emitAVX512})
	}
	if x.HasAVX2 && x.HasPOPCNT {
		found = append(found, path{"avx2", cutAVX2, emitAVX2})
	}
	return found
}

//go:noescape
func cutAVX512(states *uint8, size int, openings uint8, base int32, ends *int32, last *uint8) (count int)

//go:noescape
func cutAVX2(states *uint8, size int, openings uint8, base int32, ends *int32, last *uint8) (count int)

//go:noescape
func emitAVX512(tokens *core.Token, room int, bounds *int32, last *uint8, count int, table *labels) (stored, used int)

//go:noescape
func emitAVX2(tokens *core.Token, room int, bounds *int32, last *uint8, count int, table *labels) (stored, used int)
