package analysis

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

// A Finding is something that [Lint] has to say about a rule or a mode.
type Finding struct {
	Severity string   `json:"severity"` // "error", "warning" or "note"
	Code     string   `json:"code"`     // one of the constants below, or a warning's own
	Message  string   `json:"message"`
	Hint     string   `json:"hint,omitempty"`
	Rule     string   `json:"rule"`           // empty if it is about no rule
	Mode     string   `json:"mode,omitempty"` // if there are several
	Line     int      `json:"line"`
	Col      int      `json:"col"`
	Input    string   `json:"input,omitempty"`     // a shortest example, for that mode
	HiddenBy []string `json:"hidden_by,omitempty"` // the rules that win instead
	Also     []string `json:"also,omitempty"`      // more rules to back up to

	Span core.Span `json:"-"`
}

// The codes of findings.
const (
	NeverWins      = "never-wins"
	NeverEntered   = "never-entered"
	NeverLeft      = "never-left"
	ListDiffers    = "list-differs"
	BacksUp        = "backs-up"
	LanesFallsBack = "lanes-falls-back"
)

var severities = map[string]string{
	NeverWins: "error", NeverEntered: "error", NeverLeft: "warning", ListDiffers: "note", BacksUp: "note", LanesFallsBack: "note",
}

// Lint gives the file's own warnings; the rules that can never win; the modes that
// are never entered or left; for each mode, a shortest input on which the list
// design departs from the longest match; the places that back up; and what lanes
// leaves to table.
func Lint(g *rules.Grammar) ([]Finding, error) {
	var misread, hidden, disagreements, backUps []Finding
	for _, warning := range g.Warnings {
		finding := findingAt(g, warning.Span, warning.Code, "%s", warning.Message)
		finding.Severity, finding.Hint = "warning", warning.Hint
		misread = append(misread, finding)
	}
	for mode := range g.Modes {
		l, err := newLinter(g.InMode(mode))
		if err != nil {
			return nil, err
		}
		disagreement, err := l.listAgainstLongest()
		if err != nil {
			return nil, err
		}
		hidden, disagreements, backUps = append(hidden, l.hiddenRules()...), append(disagreements, disagreement...), append(backUps, l.backingUp()...)
	}
	fallback, err := lanesFallback(g)
	return slices.Concat(misread, hidden, strandedModes(g), disagreements, backUps, fallback), err
}

// A linter works on one mode's DFA from the subset construction, whose states
// still know every rule that matches in them.
type linter struct {
	*rules.Grammar
	states search[int] // has visited all of them
}

func newLinter(g *rules.Grammar) (*linter, error) {
	l := &linter{Grammar: g, states: search[int]{
		letters: letters(g.DFA.Alphabet, g.DFA.Alphabet),
		move: func(state int, r rune) (int, bool) {
			to := g.DFA.Move(state, r)
			return to, to != automata.Dead
		},
	}}
	_, err := l.states.run(automata.Start, nil)
	return l, err
}

func findingAt(g *rules.Grammar, span core.Span, code, format string, args ...any) Finding {
	at := g.Source.Position(span.Start)
	return Finding{Severity: severities[code], Code: code, Message: fmt.Sprintf(format, args...), Line: at.Line, Col: at.Col, Span: span}
}

func (l *linter) finding(code string, rule int, example, format string, args ...any) Finding {
	finding := findingAt(l.Grammar, l.Rules[rule].Span, code, format, args...)
	finding.Rule, finding.Input = l.Rules[rule].Name(), asInput(example)
	if len(l.Modes) > 1 {
		finding.Mode = l.Modes[l.Mode].Name
		finding.Message = "in the mode " + finding.Mode + ", " + finding.Message
	}
	return finding
}

// cite names a rule other than the one that a finding stands at.
func cite(rule *rules.Rule) string { return fmt.Sprintf("%s (line %d)", rule.Name(), rule.Line) }

// someOf lists the first few of names.
func someOf(names []string) string {
	const few = 3
	if len(names) > few+1 {
		return fmt.Sprintf("%s and %d more", strings.Join(names[:few], ", "), len(names)-few)
	}
	return strings.Join(names, ", ")
}
