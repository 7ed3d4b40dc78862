package codegen

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// A byteSet is some ASCII characters, in order.
type byteSet []byte

type byteRange struct{ Lo, Hi byte }

// Ranges gives the set's runs of neighbours.
func (s byteSet) Ranges() []byteRange {
	var ranges []byteRange
	for i, b := range s {
		if i == 0 || b != s[i-1]+1 {
			ranges = append(ranges, byteRange{Lo: b})
		}
		ranges[len(ranges)-1].Hi = b
	}
	return ranges
}

// String is safe in a comment: 'a'-'z' '\n'.
func (s byteSet) String() string {
	var parts []string
	for _, r := range s.Ranges() {
		if r.Lo == r.Hi {
			parts = append(parts, fmt.Sprintf("%q", r.Lo))
		} else {
			parts = append(parts, fmt.Sprintf("%q-%q", r.Lo, r.Hi))
		}
	}
	return strings.Join(parts, " ")
}

// A loop is a state's moves back to itself, which are tested eight bytes at a time.
type loop struct {
	Ranges []byteRange
	Stops  bool   // the ranges are the ASCII that ends it, and no other byte does
	Only   string // the one byte that ends it, as a Go constant, or ""
}

func newLoop(ascii byteSet, beyondToo bool) *loop {
	if !beyondToo {
		return &loop{Ranges: ascii.Ranges()}
	}
	var stops byteSet
	for b := range byte(utf8.RuneSelf) {
		if !slices.Contains(ascii, b) {
			stops = append(stops, b)
		}
	}
	l := &loop{Ranges: stops.Ranges(), Stops: true}
	if len(stops) == 1 {
		l.Only = fmt.Sprintf("%q", stops[0])
	}
	return l
}

// bitmaps packs sets eight to a table, with a bit for each.
type bitmaps struct {
	Tables [][128]byte
	index  map[string]int // by the set's members
}

// condition gives a test of the variable c that costs one branch. Comparing
// range by range would cost several, each hard to predict.
func (m *bitmaps) condition(set byteSet) string {
	switch ranges := set.Ranges(); {
	case len(set) == 1:
		return fmt.Sprintf("c == %q", set[0])
	case len(ranges) == 1:
		return fmt.Sprintf("%q <= c && c <= %q", ranges[0].Lo, ranges[0].Hi)
	default:
		i := m.add(set)
		return fmt.Sprintf("bitmaps[%d][c]&%d != 0", i/8, 1<<(i%8))
	}
}

func (m *bitmaps) add(set byteSet) int {
	if i, known := m.index[string(set)]; known {
		return i
	}
	if m.index == nil {
		m.index = map[string]int{}
	}
	i := len(m.index)
	m.index[string(set)] = i
	if i%8 == 0 {
		m.Tables = append(m.Tables, [128]byte{})
	}
	for _, b := range set {
		m.Tables[i/8][b] |= 1 << (i % 8)
	}
	return i
}
