package graph

import (
	"slices"
	"unicode"

	"github.com/lexall/lexall/internal/automata"
)

// A charSet is a set of code points. Its methods give ranges that are in order
// and do not touch.
type charSet []automata.Range

var surrogates = charSet{{Lo: 0xD800, Hi: 0xDFFF}}

func tableSet(table *unicode.RangeTable) charSet {
	var set charSet
	add := func(lo, hi, stride rune) {
		if stride == 1 {
			set = append(set, automata.Range{Lo: lo, Hi: hi})
			return
		}
		for r := lo; r <= hi; r += stride {
			set = append(set, automata.Range{Lo: r, Hi: r})
		}
	}
	for _, r := range table.R16 {
		add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
	}
	for _, r := range table.R32 {
		add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
	}
	return set.union(nil)
}

func (s charSet) union(other charSet) (merged charSet) {
	all := slices.Concat(s, other)
	slices.SortFunc(all, func(a, b automata.Range) int { return int(a.Lo - b.Lo) })
	for _, r := range all {
		if last := len(merged) - 1; last >= 0 && r.Lo <= merged[last].Hi+1 {
			merged[last].Hi = max(merged[last].Hi, r.Hi)
		} else {
			merged = append(merged, r)
		}
	}
	return merged
}

func (s charSet) complement() (gaps charSet) {
	next := rune(0)
	for _, r := range s.union(nil) {
		if r.Lo > next {
			gaps = append(gaps, automata.Range{Lo: next, Hi: r.Lo - 1})
		}
		next = r.Hi + 1
	}
	if next <= unicode.MaxRune {
		gaps = append(gaps, automata.Range{Lo: next, Hi: unicode.MaxRune})
	}
	return gaps
}

func (s charSet) minus(other charSet) charSet { return s.complement().union(other).complement() }

// tidy takes the surrogates, which no text has, in or out: whichever leaves
// fewer ranges.
func (s charSet) tidy() charSet {
	with, without := s.union(surrogates), s.minus(surrogates)
	if len(with) < len(without) {
		return with
	}
	return without
}
