package analysis

import (
	"fmt"
	"slices"

	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

// A Finding is something that [Lint] has to say about a rule.
type Finding struct {
	Severity string   `json:"severity"` // "error" or "note"
	Code     string   `json:"code"`     // one of the constants below
	Message  string   `json:"message"`
	Rule     string   `json:"rule"`
	Line     int      `json:"line"`
	Col      int      `json:"col"`
	Input    string   `json:"input,omitempty"`     // a shortest example
	HiddenBy []string `json:"hidden_by,omitempty"` // the rules that win instead
}

// The codes of findings. Only the first is an error.
const (
	NeverWins   = "never-wins"
	ListDiffers = "list-differs"
	BacksUp     = "backs-up"
)

// Lint finds the rules that can never win, then a shortest input on which the
// list design departs from the longest match, then the places that back up.
func Lint(g *rules.Grammar) ([]Finding, error) {
	l := &linter{Grammar: g, states: search[int]{
		letters: letters(g.DFA.Alphabet, g.DFA.Alphabet),
		move: func(state int, r rune) (int, bool) {
			to := g.DFA.Move(state, r)
			return to, to != automata.Dead
		},
	}}
	if _, err := l.states.run(automata.Start, nil); err != nil {
		return nil, err
	}
	disagreement, err := l.listAgainstLongest()
	if err != nil {
		return nil, err
	}
	return slices.Concat(l.hiddenRules(), disagreement, l.backingUp()), nil
}

// A linter works on the DFA of the subset construction, whose states still know
// every rule that matches in them.
type linter struct {
	*rules.Grammar
	states search[int] // has visited all of them
}

func (l *linter) finding(code string, rule int, example, format string, args ...any) Finding {
	severity := "note"
	if code == NeverWins {
		severity = "error"
	}
	at := l.Source.Position(l.Rules[rule].Span.Start)
	return Finding{
		Severity: severity, Code: code, Message: fmt.Sprintf(format, args...),
		Rule: l.Rules[rule].Name(), Line: at.Line, Col: at.Col, Input: asInput(example),
	}
}

// cite names a rule other than the one that a finding stands at.
func (l *linter) cite(rule int) string {
	return fmt.Sprintf("%s (line %d)", l.Rules[rule].Name(), l.Source.Position(l.Rules[rule].Span.Start).Line)
}
