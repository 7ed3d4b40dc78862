package analysis

import (
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

// A Difference is the result of [Diff].
type Difference struct {
	Equal bool    `json:"equal"`
	Input string  `json:"input,omitempty"` // a shortest one on which the tokens differ
	A     []Token `json:"a,omitempty"`
	B     []Token `json:"b,omitempty"`
}

// Diff decides whether two grammars give the same tokens on every input.
//
// Say that a text has a label if it is lexed as one token. A lexer only ever
// takes the longest prefix that has a label, so if both grammars label all texts
// alike, they lex alike; and a text that they label differently is itself lexed
// differently. It is enough, then, to run both DFAs in step and compare labels.
func Diff(a, b *rules.Grammar) (Difference, error) {
	type pair struct {
		a, b   int
		length int // 0, 1, or 2 for more
	}
	s := search[pair]{
		letters: letters(a.Minimal.Alphabet, b.Minimal.Alphabet),
		move: func(p pair, r rune) (pair, bool) {
			to := pair{a.Minimal.Move(p.a, r), b.Minimal.Move(p.b, r), min(p.length+1, 2)}
			return to, to.a != automata.Dead || to.b != automata.Dead
		},
	}
	at, err := s.run(pair{a: automata.Start, b: automata.Start}, func(p pair) bool {
		return labelAt(a, p.a, p.length) != labelAt(b, p.b, p.length)
	})
	if at < 0 {
		return Difference{Equal: err == nil}, err
	}
	difference := Difference{Input: asInput(s.text(at))}
	if difference.A, err = lex(a, core.DesignTable, difference.Input); err == nil {
		difference.B, err = lex(b, core.DesignTable, difference.Input)
	}
	return difference, err
}

var unexpected = Label{Kind: "Error", Class: core.ClassError, Code: core.CodeTable(nil)[core.UnexpectedCharacter].Name}

// labelAt gives the label of a text of this length that leads to state.
func labelAt(g *rules.Grammar, state, length int) Label {
	if winner := g.Minimal.Accept[state]; winner != automata.NoRule {
		rule := &g.Rules[winner]
		return Label{rule.Kind, rule.Class, rule.Code, g.IsTrivia(winner)}
	}
	if length == 1 {
		return unexpected
	}
	return Label{}
}
