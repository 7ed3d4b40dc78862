// Package probe reads two things off a grammar's automaton: the right tokens
// for a text, and short texts on which a wrong lexer is likely to show itself.
package probe

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

// A Machine is a grammar's minimal DFA, with a way into each state.
type Machine struct {
	grammar *rules.Grammar
	dfa     *automata.DFA

	letters []rune     // one of each class, the most readable first
	moves   [][]move   // by state: one for each live state that it leads to
	states  []int      // the live ones, nearest first
	access  []string   // by state: the shortest text that reaches it
	chars   characters // what to try transitions with

	separators []rune
	closers    map[int]string // by state, as far as worked out
}

type move struct {
	letter rune
	to     int
}

// New prepares a grammar. Only Scan is safe for concurrent use.
func New(g *rules.Grammar) *Machine {
	m := &Machine{grammar: g, dfa: g.Minimal, chars: charactersOf(g), closers: map[int]string{}}
	for _, class := range m.dfa.Alphabet.Classes {
		m.letters = append(m.letters, mostReadable(class))
	}
	slices.SortFunc(m.letters, func(a, b rune) int { return awkwardness(a) - awkwardness(b) })

	m.moves = make([][]move, len(m.dfa.Next))
	m.access = make([]string, len(m.dfa.Next))
	m.states = []int{automata.Start}
	reached := map[int]bool{automata.Start: true}
	for i := 0; i < len(m.states); i++ {
		from := m.states[i]
		for _, letter := range m.letters {
			to := m.dfa.Move(from, letter)
			if to == automata.Dead || slices.ContainsFunc(m.moves[from], func(known move) bool { return known.to == to }) {
				continue
			}
			m.moves[from] = append(m.moves[from], move{letter, to})
			if !reached[to] {
				reached[to], m.access[to] = true, m.access[from]+string(letter)
				m.states = append(m.states, to)
			}
		}
	}
	m.separators = m.findSeparators()
	return m
}

// A Match is a right token: a span in bytes, and the rule that gives it, or
// [automata.NoRule] for an unexpected character.
type Match struct{ Start, End, Rule int }

// Scan lexes text by the longest match, trivia included.
func (m *Machine) Scan(text string) []Match {
	var matches []Match
	for start := len(text) - len(strings.TrimPrefix(text, ByteOrderMark)); start < len(text); {
		match := longest(m.grammar.DFA, text, start)
		matches, start = append(matches, match), match.End
	}
	return matches
}

// ByteOrderMark belongs to no token when a text begins with it.
const ByteOrderMark = "\ufeff"

func longest(dfa *automata.DFA, text string, start int) Match {
	_, size := utf8.DecodeRuneInString(text[start:])
	match, state := Match{start, start + size, automata.NoRule}, automata.Start
	for i, r := range text[start:] {
		if state = dfa.Move(state, r); state == automata.Dead {
			break
		}
		if rule := dfa.Accept[state]; rule != automata.NoRule {
			match.End, match.Rule = start+i+utf8.RuneLen(r), rule
		}
	}
	return match
}

func (m *Machine) run(state int, text string) int {
	for _, r := range text {
		if state = m.dfa.Move(state, r); state == automata.Dead {
			break
		}
	}
	return state
}

// path finds the shortest text that leads from a state to one that is wanted.
func (m *Machine) path(from int, wanted func(state int) bool) (text string, found bool) {
	texts := map[int]string{from: ""}
	for queue := []int{from}; len(queue) > 0; queue = queue[1:] {
		state := queue[0]
		if wanted(state) {
			return texts[state], true
		}
		for _, move := range m.moves[state] {
			if _, known := texts[move.to]; !known {
				texts[move.to], queue = texts[state]+string(move.letter), append(queue, move.to)
			}
		}
	}
	return "", false
}

// completion is the shortest text that makes a good token of what led to state.
func (m *Machine) completion(state int) string {
	text, _ := m.path(state, m.acceptsToken)
	return text
}

func (m *Machine) acceptsToken(state int) bool {
	rule := m.dfa.Accept[state]
	return rule != automata.NoRule && m.grammar.Rules[rule].Code == ""
}

// loopLetter gives a character that leaves the machine in this state.
func (m *Machine) loopLetter(state int) (letter rune, found bool) {
	for _, move := range m.moves[state] {
		if move.to == state {
			return move.letter, true
		}
	}
	return 0, false
}
