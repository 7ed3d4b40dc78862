package lanes

import (
	"slices"

	"github.com/lexall/lexall/core"
)

// A path is the three loops, written for one sort of processor.
type path struct {
	name      string
	supported bool

	// step may fetch the text at next into the cache as it goes.
	step func(moves *[256]*column, text *[laneCount][laneSize]byte, states *[laneCount][laneSize + slack]state, steps int, next *byte)
	cut  func(states []state, size int, openings state, offset int32, ends []int32, last []state) int
	// emit, if set, does whole vectors of tokens, and leaves the rest to emitPlain.
	emit func(tokens []core.Token, bounds []int32, last []state, labels []label) (stored, used int)
}

// paths lists those that are built in, best first.
func paths() []path {
	return append(vectorPaths(), path{name: "plain", supported: true, step: stepPlain, cut: cutPlain})
}

func bestPath() path {
	all := paths()
	return all[slices.IndexFunc(all, func(p path) bool { return p.supported })]
}

// PathName says which loops this processor runs: avx512, avx2 or plain.
func PathName() string { return bestPath().name }
