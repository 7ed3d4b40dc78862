package scan

import (
	"regexp/syntax"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

// A Matcher is one rule with a DFA of its own, for the designs that try rules one by one.
type Matcher struct {
	Rule int
	dfa  *automata.DFA
}

// Matchers gives a matcher for each rule of g's mode.
func Matchers(g *rules.Grammar) ([]Matcher, error) {
	var all []Matcher
	for _, rule := range g.Competing() {
		nfa, err := automata.NewNFA([]*syntax.Regexp{g.Rules[rule].Regexp})
		if err != nil {
			return nil, err
		}
		dfa, err := automata.Determinize(nfa)
		if err != nil {
			return nil, err
		}
		all = append(all, Matcher{rule, dfa})
	}
	return all, nil
}

// Try gives the end of one rule's longest match, which is s.Pos if there is none,
// and how far it read.
func (s *Scanner) Try(m Matcher) (end, reached int) {
	end, reached, state := s.Pos, s.Pos, automata.Start
	for reached < len(s.Text) {
		r, size := utf8.DecodeRuneInString(s.Text[reached:])
		if state = m.dfa.Move(state, r); state == automata.Dead {
			break
		}
		if reached += size; m.dfa.Accept[state] != automata.NoRule {
			end = reached
		}
	}
	return end, reached
}

// NoteTry tells the tracer of a [Scanner.Try].
func (s *Scanner) NoteTry(rule, end, reached int) {
	s.Examined += utf8.RuneCountInString(s.Text[s.Pos:reached])
	if reached < len(s.Text) {
		s.Examined++ // the character that stopped it
	}
	if reached > end {
		s.note(core.Step{Event: core.EventBackUp, OK: true}, rule, end)
	}
	s.note(core.Step{Event: core.EventTry, OK: end > s.Pos}, rule, end)
}
