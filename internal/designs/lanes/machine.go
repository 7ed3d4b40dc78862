// Package lanes is a table design with no branch that depends on the text.
//
// Other lexers mispredict a branch at the end of most tokens. This one takes the
// text a block at a time, through three loops that never ask what they found:
//
//	step   writes a state for each byte, in eight lanes whose loads overlap
//	cut    collects the offsets at which a state says that a token begins
//	emit   makes tokens of neighbouring cuts, and drops trivia by arithmetic
//
// cut and emit have vector versions. A token that needs backing up is left to
// the table design, which keeps the whole linear.
package lanes

import (
	"errors"
	"fmt"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/designs/layers"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

const (
	maxStates = 256
	firstLead = 0xC0 // bytes from here on begin a character of several bytes
	maxWide   = 256 - firstLead
)

// A Machine is a DFA with the ends of tokens folded in: where a state has no
// move, it takes the start state's move, and arrives in an opening state.
type Machine struct {
	moves    [256][maxStates]uint8 // by byte, then state; state 0 is the start
	openings uint8                 // the states from this one on are opening states

	all, withoutTrivia labels

	// Where a lead byte does not settle a character's class, as with \p{L}, the
	// lexer first overwrites it with standIns[class]. Otherwise standIns is nil.
	alphabet *automata.Alphabet
	standIns []byte

	table *layers.Modes
	path  path
}

// labels says what a token is, by the state in which it ended. The assembly
// depends on this layout.
type labels struct {
	whole [maxStates]uint32 // kind | code<<16, perhaps | dropped; or stuck
	kinds [maxStates]uint8  // the same as bytes, for a lookup in registers
	codes [maxStates]uint8  // negative if dropped
}

const (
	stuck   = 0 // the state does not accept, so the lexer must back up
	dropped = 1 << 31
)

// A node is a state of the machine before it is numbered. The DFA's dead state
// stands for an unexpected character.
type node struct {
	state   int
	opening bool
}

// New folds a grammar's DFA, or says why it is too large for that.
func New(table *layers.Modes) (*Machine, error) {
	if table.HasModesOrNesting() {
		return nil, errors.New("it has modes or nested tokens")
	}
	dfa, outcomes := table.Minimal, table.Outcomes
	m := &Machine{alphabet: dfa.Alphabet, table: table, path: paths()[0]}
	classes, err := m.classifyBytes()
	if err != nil {
		return nil, err
	}
	move := func(from node, b int) node {
		if !utf8.RuneStart(byte(b)) {
			return node{from.state, false}
		}
		if to := dfa.Next[from.state][classes[b]]; to != automata.Dead {
			return node{int(to), false}
		}
		return node{int(dfa.Next[automata.Start][classes[b]]), true}
	}
	numbers, err := m.number(move, classes)
	if err != nil {
		return nil, err
	}
	for from, number := range numbers {
		for b := range m.moves {
			m.moves[b][number] = numbers[move(from, b)]
		}
		var outcome rules.Outcome
		if rule := dfa.Accept[from.state]; rule != automata.NoRule {
			outcome = outcomes[rule]
		} else if from.state == automata.Dead {
			outcome = rules.Outcome{Kind: core.KindError, Code: core.UnexpectedCharacter}
		}
		if outcome.Kind > 255 || outcome.Code > 127 {
			return nil, errors.New("it has more than 255 kinds or 127 error codes")
		}
		m.all.set(number, outcome, false)
		m.withoutTrivia.set(number, outcome, outcome.Trivia)
	}
	return m, nil
}

func (l *labels) set(state uint8, outcome rules.Outcome, drop bool) {
	l.whole[state] = uint32(outcome.Kind) | uint32(outcome.Code)<<16
	l.kinds[state], l.codes[state] = uint8(outcome.Kind), uint8(outcome.Code)
	if drop {
		l.whole[state] |= dropped
		l.codes[state] = 0x80
	}
}

// number finds the nodes that a text can reach, and numbers the opening ones last.
func (m *Machine) number(move func(node, int) node, classes *[256]int) (map[node]uint8, error) {
	// The second is here so that there is an opening state, whatever the grammar.
	nodes := []node{{automata.Start, false}, {automata.Dead, true}}
	seen := map[node]bool{nodes[0]: true, nodes[1]: true}
	reach := func(n node) {
		if !seen[n] {
			seen[n], nodes = true, append(nodes, n)
		}
	}
	for i := 0; i < len(nodes); i++ {
		for b := range classes {
			if !utf8.RuneStart(byte(b)) {
				continue
			}
			to := move(nodes[i], b)
			reach(to)
			if b >= firstLead {
				reach(node{to.state, false}) // after its further bytes
			}
		}
		if len(nodes) > maxStates {
			return nil, fmt.Errorf("it needs more than %d states", maxStates)
		}
	}
	numbers := map[node]uint8{}
	for _, opening := range []bool{false, true} {
		m.openings = uint8(len(numbers))
		for _, n := range nodes {
			if n.opening == opening {
				numbers[n] = uint8(len(numbers))
			}
		}
	}
	return numbers, nil
}

// classifyBytes gives the class that each ASCII or lead byte stands for.
func (m *Machine) classifyBytes() (*[256]int, error) {
	var classes [256]int
	for b := range rune(utf8.RuneSelf) {
		classes[b] = m.alphabet.ClassOf(b)
	}
	var wide []int // the classes with a member beyond ASCII
	var claimed [256]bool
	leadsSettle := true
	for class, ranges := range m.alphabet.Classes {
		if ranges[len(ranges)-1].Hi < utf8.RuneSelf {
			continue
		}
		wide = append(wide, class)
		for _, r := range ranges {
			for lead := string(max(r.Lo, utf8.RuneSelf))[0]; lead <= string(r.Hi)[0]; lead++ {
				leadsSettle = leadsSettle && (!claimed[lead] || classes[lead] == class)
				classes[lead], claimed[lead] = class, true
			}
		}
	}
	if leadsSettle {
		return &classes, nil
	}
	if len(wide) > maxWide {
		return nil, fmt.Errorf("it tells apart more than %d classes of characters beyond ASCII", maxWide)
	}
	m.standIns = make([]byte, len(m.alphabet.Classes))
	for i, class := range wide {
		m.standIns[class], classes[firstLead+i] = byte(firstLead+i), class
	}
	return &classes, nil
}
