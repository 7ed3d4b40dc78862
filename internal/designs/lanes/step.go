package lanes

import (
	"bytes"
	"encoding/binary"
	"unicode/utf8"
)

const (
	laneCount = 8
	laneSize  = 23 * 64 // no power of two, or the lanes would fight over cache sets
	blockSize = laneCount * laneSize
	slack     = 64 // room for the whole vectors that are read and written at an end

	guessReach = 128 // how far back to look for a line's start
)

// A block is a copy of a piece of the source, so no loop can read outside that.
type block struct {
	text   [blockSize]byte
	states [1 + blockSize + slack]uint8 // states[i] is the state before text[i]

	// Token i runs from bounds[i] to bounds[i+1], and ends in the state last[i].
	bounds [2 + blockSize + slack]int32
	last   [1 + blockSize + slack]uint8
}

// load copies the start of text into the block, and gives the number of bytes.
func (m *Machine) load(b *block, text string) int {
	size := copy(b.text[:], text)
	if m.standIns == nil {
		return size
	}
	const highBits = 0x8080808080808080
	for word := 0; word < size; word += 8 {
		if binary.LittleEndian.Uint64(b.text[word:])&highBits == 0 {
			continue
		}
		for i := word; i < min(word+8, size); i++ {
			if text[i] >= firstLead {
				r, _ := utf8.DecodeRuneInString(text[i:])
				b.text[i] = m.standIns[m.alphabet.ClassOf(r)]
			}
		}
	}
	return size
}

// step fills in the states after b.states[0]. All lanes but the first begin in a
// guessed state, and are mended where the guess was wrong.
func (m *Machine) step(b *block, size int) {
	guesses := [laneCount]uint8{b.states[0]}
	for lane := 1; lane*laneSize < size; lane++ {
		guesses[lane] = m.guess(b.text[lane*laneSize-guessReach : lane*laneSize])
	}
	stepLanes(&m.moves, b, &guesses, min(size, laneSize))
	for lane := 1; lane*laneSize < size; lane++ {
		if start := lane * laneSize; b.states[start] != guesses[lane] {
			m.mend(b, start, min(start+laneSize, size))
		}
	}
}

// guess supposes that a token starts where the line does, which is seldom in a
// string or a comment.
func (m *Machine) guess(before []byte) (state uint8) {
	for _, c := range before[max(0, bytes.LastIndexByte(before, '\n')):] {
		state = m.moves[c][state]
	}
	return state
}

// stepLanes is the hot loop. Each lane waits for its own last load only.
func stepLanes(moves *[256][maxStates]uint8, b *block, from *[laneCount]uint8, steps int) {
	s0, s1, s2, s3, s4, s5, s6, s7 := from[0], from[1], from[2], from[3], from[4], from[5], from[6], from[7]
	_, _ = moves[0], b.text[0] // check for nil once
	for i := 0; i < laneSize && i < steps; i++ {
		s0 = moves[b.text[i]][s0]
		b.states[1+i] = s0
		s1 = moves[b.text[i+laneSize]][s1]
		b.states[1+i+laneSize] = s1
		s2 = moves[b.text[i+2*laneSize]][s2]
		b.states[1+i+2*laneSize] = s2
		s3 = moves[b.text[i+3*laneSize]][s3]
		b.states[1+i+3*laneSize] = s3
		s4 = moves[b.text[i+4*laneSize]][s4]
		b.states[1+i+4*laneSize] = s4
		s5 = moves[b.text[i+5*laneSize]][s5]
		b.states[1+i+5*laneSize] = s5
		s6 = moves[b.text[i+6*laneSize]][s6]
		b.states[1+i+6*laneSize] = s6
		s7 = moves[b.text[i+7*laneSize]][s7]
		b.states[1+i+7*laneSize] = s7
	}
}

// mend runs on from the true state until it agrees with what a lane wrote.
func (m *Machine) mend(b *block, start, end int) {
	state := b.states[start]
	for i := start; i < end; i++ {
		if state = m.moves[b.text[i]][state]; state == b.states[i+1] {
			return
		}
		b.states[i+1] = state
	}
}
