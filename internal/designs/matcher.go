package designs

import (
	"regexp/syntax"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

// matchers gives each rule a DFA of its own, for the designs that try rules one by one.
func matchers(g *rules.Grammar) ([]*automata.DFA, error) {
	var all []*automata.DFA
	for _, rule := range g.Rules {
		nfa, err := automata.NewNFA([]*syntax.Regexp{rule.Regexp})
		if err != nil {
			return nil, err
		}
		dfa, err := automata.Determinize(nfa)
		if err != nil {
			return nil, err
		}
		all = append(all, dfa)
	}
	return all, nil
}

// try gives the end of one rule's longest match, which is s.pos if there is none,
// and how far it read.
func (s *scanner) try(dfa *automata.DFA) (end, reached int) {
	end, reached, state := s.pos, s.pos, automata.Start
	for reached < len(s.text) {
		r, size := utf8.DecodeRuneInString(s.text[reached:])
		if state = dfa.Move(state, r); state == automata.Dead {
			break
		}
		if reached += size; dfa.Accept[state] != automata.NoRule {
			end = reached
		}
	}
	return end, reached
}

func (s *scanner) noteTry(rule, end, reached int) {
	s.examined += utf8.RuneCountInString(s.text[s.pos:reached])
	if reached < len(s.text) {
		s.examined++ // the character that stopped it
	}
	if reached > end {
		s.note(core.Step{Event: core.EventBackUp, Name: s.names[rule], OK: true}, end)
	}
	s.note(core.Step{Event: core.EventTry, Name: s.names[rule], OK: end > s.pos}, end)
}
