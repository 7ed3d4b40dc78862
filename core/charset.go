package core

import "unicode/utf8"

// A CharSet is a class of characters for a [Cursor] to match, with the answers
// for ASCII worked out ahead.
type CharSet struct {
	surely  [256]bool // by byte: an ASCII member
	perhaps [256]bool // by byte: that, or not ASCII
	has     func(rune) bool
	name    string
}

// NewCharSet makes the set of characters for which has is true. Traces show
// the name.
func NewCharSet(name string, has func(rune) bool) *CharSet {
	set := &CharSet{has: has, name: name}
	for b := range 256 {
		set.surely[b] = b < utf8.RuneSelf && has(rune(b))
		set.perhaps[b] = b >= utf8.RuneSelf || set.surely[b]
	}
	return set
}

// Has reports whether r is in the set. [EndOfInput] is in none.
func (s *CharSet) Has(r rune) bool {
	if uint32(r) < utf8.RuneSelf {
		return s.surely[r]
	}
	return r != EndOfInput && s.has(r)
}
