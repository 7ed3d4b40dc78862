package rules

import "slices"

// A literal is a reserved word if a later regular expression matches all of it.
// The list design does not try such a rule, but looks it up after that expression
// has matched. A literal in any case counts as one literal for each spelling.

// ReservedBy gives the regular expressions that reserve some spelling of a rule.
func (g *Grammar) ReservedBy(rule int) []int { return g.reservedBy[rule] }

// IsTried reports whether the list design must try a rule of g's mode: it is no
// literal, or has a spelling that is not reserved.
func (g *Grammar) IsTried(rule int) bool { return g.Rules[rule].Literal == "" || g.tried[rule] }

// Reserving gives the regular expressions that reserve a rule's text, given all
// the rules that are [Grammar.Matching] that text.
func (g *Grammar) Reserving(rule int, matching []int) (patterns []int) {
	if g.Rules[rule].Literal == "" {
		return nil
	}
	for _, other := range matching {
		if other > rule && g.Rules[other].Literal == "" {
			patterns = append(patterns, other)
		}
	}
	return patterns
}

func (g *Grammar) findReservedWords() {
	g.reservedBy, g.tried = map[int][]int{}, map[int]bool{}
	for state := range g.DFA.Next {
		matching := g.Matching(state)
		for _, rule := range matching {
			patterns := g.Reserving(rule, matching)
			if patterns == nil {
				g.tried[rule] = true
				continue
			}
			patterns = append(patterns, g.reservedBy[rule]...)
			slices.Sort(patterns)
			g.reservedBy[rule] = slices.Compact(patterns)
		}
	}
}
