package codegen

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

// A plan is a DFA in the form that the templates print.
type plan struct {
	Dialect *core.Dialect
	Trivia  []string // the kinds that are skipped

	opening
	States  []state
	Bitmaps bitmaps
	Pieces  []piece

	dfa      *automata.DFA
	outcomes []rules.Outcome
}

type state struct {
	Number int
	Token  string // the expression for what it accepts, if anything
	Trivia bool
	Marks  bool    // it accepts, but a move leads to a state that does not
	Circle bool    // it closes a cycle in which nothing is accepted
	Loop   byteSet // the moves back to itself
	Moves  []move
	Wide   []wideMove
}

// A move is on ASCII characters, and a wideMove on classes of all others.
type (
	move struct {
		Condition string
		To        int
	}
	wideMove struct {
		Classes []int
		To      int
	}
)

// A piece is the code points from Start up to the next piece, all of one class.
type piece struct {
	Start rune
	Class int
}

func newPlan(dfa *automata.DFA, d *core.Dialect, outcomes []rules.Outcome) *plan {
	p := &plan{Dialect: d, dfa: dfa, outcomes: outcomes, Pieces: widePieces(dfa.Alphabet)}
	for kind, info := range d.Kinds {
		if d.IsTrivia(core.Kind(kind)) {
			p.Trivia = append(p.Trivia, info.Name)
		}
	}
	p.planOpening()
	p.planStates()
	return p
}

func (p *plan) accepts(state int) bool { return p.dfa.Accept[state] != automata.NoRule }

func (p *plan) outcome(state int) rules.Outcome { return p.outcomes[p.dfa.Accept[state]] }

// planStates leaves out the states that no goto names, as Go demands.
func (p *plan) planStates() {
	named := make([]bool, len(p.dfa.Next))
	var visit func(state int)
	visit = func(state int) {
		if !named[state] {
			named[state] = true
			for _, next := range successors(p.dfa, state) {
				visit(next)
			}
		}
	}
	for _, m := range p.FirstMoves {
		visit(m.To)
	}
	for _, m := range p.FirstWide {
		visit(m.To)
	}
	circles := circles(p.dfa)
	for number := range named {
		if named[number] {
			p.States = append(p.States, p.planState(number, circles[number]))
		}
	}
}

func (p *plan) planState(number int, circle bool) state {
	s := state{Number: number, Circle: circle, Wide: wideMoves(p.dfa, number)}
	if p.accepts(number) {
		outcome := p.outcome(number)
		s.Token = fmt.Sprintf("newToken(start, pos, Kind%s, %d)", p.Dialect.Kinds[outcome.Kind].Name, outcome.Code)
		s.Trivia = outcome.Trivia
		s.Marks = slices.ContainsFunc(successors(p.dfa, number), func(next int) bool { return !p.accepts(next) })
	}
	edges := asciiEdges(p.dfa, number)
	// The more characters a move has, the likelier it is.
	slices.SortStableFunc(edges, func(a, b edge) int { return cmp.Compare(len(b.bytes), len(a.bytes)) })
	for _, e := range edges {
		if e.to == number {
			s.Loop = e.bytes
		}
		s.Moves = append(s.Moves, move{p.Bitmaps.condition(e.bytes), e.to})
	}
	return s
}
