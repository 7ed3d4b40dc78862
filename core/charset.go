package core

import "unicode/utf8"

// A CharSet is a class of characters for a [Cursor] to match, with the answers
// for ASCII worked out ahead.
type CharSet struct {
	surely  [256]bool    // by byte: an ASCII member
	perhaps [256]bool    // by byte: that, or not ASCII
	ranges  [5]wordRange // the first few of the ASCII members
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
	for i, b := 0, uint64(0); i < len(set.ranges) && b < utf8.RuneSelf; b++ {
		if lo := b; set.surely[lo] {
			for set.surely[b+1] {
				b++
			}
			set.ranges[i] = wordRange{(0x80 - lo) * lowBits, (0x7F - b) * lowBits}
			i++
		}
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

// A word is eight bytes of text, the first of them lowest.
const (
	wordSize = 8
	lowBits  = 0x0101010101010101
	highBits = 0x8080808080808080
)

func loadWord(s string) uint64 {
	return uint64(s[0]) | uint64(s[1])<<8 | uint64(s[2])<<16 | uint64(s[3])<<24 |
		uint64(s[4])<<32 | uint64(s[5])<<40 | uint64(s[6])<<48 | uint64(s[7])<<56
}

// A wordRange tests all bytes of a word at once. Adding from carries into the
// high bit of an ASCII byte that has reached the range, and adding past into
// that of one beyond it. The zero range is empty.
type wordRange struct{ from, past uint64 }

func (r *wordRange) members(word uint64) uint64 { return (word + r.from) ^ (word + r.past) }
