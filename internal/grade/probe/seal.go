package probe

import (
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
)

// maxClosings bounds Seal: closing one token can open the next.
const maxClosings = 4

// Seal extends text until another probe can follow it and begin a fresh token:
// it closes an open string or comment, and adds a separator. It fails where the
// grammar leaves no way to do that.
func (m *Machine) Seal(text string) (sealed string, ok bool) {
	if len(m.separators) == 0 {
		return "", false
	}
	for range maxClosings {
		closer := m.closer(m.openState(text))
		if closer == "" {
			return "", false
		}
		text += closer
		if state := m.openState(text); len(m.moves[state]) == 0 || m.acceptsSpace(state) {
			return text, true
		}
	}
	return "", false
}

// openState is the state of the earliest token that more text could still
// change, or Dead if there is none.
func (m *Machine) openState(text string) int {
	for start := 0; start < len(text); start = longest(m.dfa, text, start).End {
		if state := m.run(automata.Start, text[start:]); state != automata.Dead {
			return state
		}
	}
	return automata.Dead
}

// closer is the shortest text that ends the token in progress with a separator.
func (m *Machine) closer(state int) string {
	closer, known := m.closers[state]
	if !known {
		var separator rune
		path, found := m.path(state, func(state int) bool {
			for _, separator = range m.separators {
				if to := m.dfa.Move(state, separator); to == automata.Dead || m.acceptsSpace(to) {
					return true
				}
			}
			return false
		})
		if found {
			closer = path + string(separator)
		}
		m.closers[state] = closer
	}
	return closer
}

func (m *Machine) acceptsSpace(state int) bool {
	rule := m.dfa.Accept[state]
	return rule != automata.NoRule && m.grammar.Rules[rule].Class == core.ClassWhitespace
}

// findSeparators gives a blank and a line end, as far as each is white space or
// a whole token. A grammar with neither gets another such character, or at
// worst an unexpected one.
func (m *Machine) findSeparators() (separators []rune) {
	standsAlone := func(r rune) bool {
		state := m.dfa.Move(automata.Start, r)
		return m.acceptsSpace(state) || m.acceptsToken(state) && len(m.moves[state]) == 0
	}
	unexpected := func(r rune) bool { return m.dfa.Move(automata.Start, r) == automata.Dead }
	for _, r := range " \n" {
		if standsAlone(r) {
			separators = append(separators, r)
		}
	}
	for _, fits := range []func(rune) bool{standsAlone, unexpected} {
		for _, r := range m.letters {
			if len(separators) == 0 && fits(r) {
				separators = append(separators, r)
			}
		}
	}
	return separators
}
