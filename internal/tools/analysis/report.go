package analysis

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexall/lexall/internal/text/display"
)

// A Report is the findings about one grammar.
type Report struct {
	File     string    `json:"file"`
	OK       bool      `json:"ok"` // every rule can win
	Findings []Finding `json:"findings"`
}

// NewReport sums up the result of [Lint].
func NewReport(file string, findings []Finding) Report {
	r := Report{File: file, Findings: append([]Finding{}, findings...)}
	r.OK = !r.has(NeverWins)
	return r
}

func (r Report) has(code string) bool {
	return slices.ContainsFunc(r.Findings, func(f Finding) bool { return f.Code == code })
}

// Text gives a line for each finding, which editors can jump to, and then one
// for what was proved.
func (r Report) Text(color bool) string {
	var out strings.Builder
	file := display.Escape(r.File)
	for _, f := range r.Findings {
		style := display.Cyan
		if f.Code == NeverWins {
			style = display.Red
		}
		fmt.Fprintf(&out, "%s:%d:%d: %s %s [%s]\n", file, f.Line, f.Col, style.Paint(f.Severity+":", color), f.Message, f.Code)
	}
	var proved []string
	for _, check := range []struct{ code, clean string }{
		{NeverWins, "every rule can win"}, {ListDiffers, "list and longest always agree"}, {BacksUp, "nothing backs up"},
	} {
		if !r.has(check.code) {
			proved = append(proved, check.clean)
		}
	}
	if proved != nil {
		fmt.Fprintf(&out, "%s: %s\n", file, strings.Join(proved, "; "))
	}
	return out.String()
}

// Text words the result of [Diff] for grammars with these names.
func (d Difference) Text(nameA, nameB string) string {
	nameA, nameB = display.Escape(nameA), display.Escape(nameB)
	if d.Equal {
		return fmt.Sprintf("%s and %s give the same tokens on every input\n", nameA, nameB)
	}
	width := max(display.Width(nameA), display.Width(nameB))
	a, b := joinTokens(d.A), joinTokens(d.B)
	if a == b { // so each is one token, and they differ in what its name does not show
		a, b = a+d.A[0].details(), b+d.B[0].details()
	}
	return fmt.Sprintf("a shortest input on which they differ is %q\n  %s  %s\n  %s  %s\n",
		d.Input, display.Pad(nameA, width), a, display.Pad(nameB, width), b)
}

func (l Label) details() string {
	if l.Trivia {
		return fmt.Sprintf(" (class %s, trivia)", l.Class)
	}
	return fmt.Sprintf(" (class %s)", l.Class)
}

func joinTokens(tokens []Token) string {
	var words []string
	for _, token := range tokens {
		words = append(words, token.String())
	}
	return strings.Join(words, ", ")
}
