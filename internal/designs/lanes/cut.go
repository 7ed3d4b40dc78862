package lanes

import "github.com/lexall/lexall/core"

// cutPlain ends a token before each of size bytes that leads to an opening state,
// and gives the number of tokens. states[0] is the state before the byte at offset.
// It always writes, and moves on only if there was a cut.
func cutPlain(states []state, size int, openings state, offset int32, ends []int32, last []state) int {
	carry := 1<<16 - uint(openings) // added to an opening state, it carries into bit 16
	before, n := states[0], uint(0)
	last = last[:len(ends)]
	for _, after := range states[1 : 1+size] {
		ends[n], last[n] = offset, before
		n += (uint(after) + carry) >> 16
		before = after
		offset++
	}
	return int(n)
}

// emit makes tokens of the cuts from first up to count. It stops early when the
// slice is full, or before a token that is stuck.
func (m *Machine) emit(tokens []core.Token, b *block, first, count int, labels []label) (stored, used int) {
	if m.path.emit != nil {
		stored, used = m.path.emit(tokens, b.bounds[first:], b.last[first:count], labels)
	}
	more, moreUsed := emitPlain(tokens[stored:], b.bounds[first+used:], b.last[first+used:count], labels)
	return stored + more, used + moreUsed
}

// emitPlain always writes, and moves on only if the token is wanted.
func emitPlain(tokens []core.Token, bounds []int32, last []state, labels []label) (stored, used int) {
	start, ends := bounds[0], bounds[1:][:len(last)]
	n := uint(0)
	for i, state := range last {
		label := labels[state]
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
