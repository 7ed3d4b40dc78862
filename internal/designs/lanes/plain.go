package lanes

import "github.com/lexall/lexall/core"

// A path is a pair of vector loops. Each does the bulk of its job, in whole
// vectors, and leaves the rest to the plain loop of the same name.
type path struct {
	name string
	cut  func(states *uint8, size int, openings uint8, base int32, ends *int32, last *uint8) (count int)
	emit func(tokens *core.Token, room int, bounds *int32, last *uint8, count int, table *labels) (stored, used int)
}

// cutWidth is the number of bytes that a vector cut takes a multiple of.
const cutWidth = 64

// paths lists what this processor can run, best first. The plain path has no
// vector loops.
func paths() []path { return append(vectorPaths(), path{name: "plain"}) }

// cut ends a token before each byte that leads to an opening state, and gives
// the number of tokens. base is the block's offset in the source.
func (m *Machine) cut(b *block, size, base int) (count int) {
	done := 0
	if m.path.cut != nil {
		done = size - size%cutWidth
		count = m.path.cut(&b.states[0], done, m.openings, int32(base), &b.bounds[1], &b.last[0])
	}
	return cutPlain(b, done, size, int32(base), count, m.openings)
}

// cutPlain always writes, and moves on only if there was a cut.
func cutPlain(b *block, from, to int, base int32, count int, openings uint8) int {
	before, offset := b.states[from], base+int32(from)
	carry := maxStates - uint(openings) // added to an opening state, it carries into bit 8
	n := uint(count)
	for _, state := range b.states[1+from : 1+to] {
		b.last[n], b.bounds[1+n] = before, offset
		n += (uint(state) + carry) / maxStates
		before = state
		offset++
	}
	return int(n)
}

// emit makes tokens of the cuts from first up to count. It stops early when the
// slice is full, or before a token that is stuck.
func (m *Machine) emit(tokens []core.Token, b *block, first, count int, table *labels) (stored, used int) {
	if m.path.emit != nil {
		stored, used = m.path.emit(&tokens[0], len(tokens), &b.bounds[first], &b.last[first], count-first, table)
	}
	more, moreUsed := emitPlain(tokens[stored:], b.bounds[first+used:], b.last[first+used:count], table)
	return stored + more, used + moreUsed
}

// emitPlain always writes, and moves on only if the token is wanted.
func emitPlain(tokens []core.Token, bounds []int32, last []uint8, table *labels) (stored, used int) {
	start, ends := bounds[0], bounds[1:][:len(last)]
	n := uint(0)
	for i, state := range last {
		label := table.whole[state]
		if label == stuck || n >= uint(len(tokens)) {
			return int(n), i
		}
		token := &tokens[n]
		token.Start, token.End, token.Kind, token.Code = start, ends[i], core.Kind(label), core.Code(label>>16)
		start = ends[i]
		n += uint(^label / dropped)
	}
	return int(n), len(last)
}
