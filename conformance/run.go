package conformance

import (
	"fmt"

	"github.com/lexall/lexall/core"
)

// A Result is what [Run] found.
type Result struct {
	Dialect  string      `json:"dialect"`
	Design   core.Design `json:"design"`
	Cases    int         `json:"cases"`    // the dialect's own: exact tokens, and the laws
	Examples int         `json:"examples"` // of the other dialects' articles: the laws alone
	Failures []Failure   `json:"failures"`
}

// A Failure is an input on which a lexer broke a law or gave a wrong token.
type Failure struct {
	Case  string `json:"case"` // such as "aspl edge: open string"
	Input string `json:"input"`

	Law string `json:"law,omitempty"` // how a law was broken; if empty, the rest is set

	Number   int   `json:"token,omitempty"` // of the first token that differs, from 1
	Expected Token `json:"expected,omitzero"`
	Got      Token `json:"got,omitzero"`
}

// String gives the failure in a few lines, with the input quoted.
func (f Failure) String() string {
	heading := fmt.Sprintf("%s\n  input     %q\n", f.Case, f.Input)
	if f.Law != "" {
		return heading + "  law       " + f.Law
	}
	return heading + fmt.Sprintf("  token     %d\n  expected  %s\n  got       %s", f.Number, f.Expected, f.Got)
}

// Run checks d's lexer on the [Cases] that bear d's name, and for the laws on
// the examples of every article. Values are compared if d decodes any, which a
// dialect from a rule file does not.
func Run(d *core.Dialect) Result {
	result := Result{Dialect: d.Name, Design: d.Design, Failures: []Failure{}}
	for _, c := range allCases() {
		switch {
		case c.isFor(d.Name):
			result.Cases++
		case c.Origin == OriginArticle:
			result.Examples++
		default:
			continue
		}
		if failure, failed := check(d, c); failed {
			result.Failures = append(result.Failures, failure)
		}
	}
	return result
}

func check(d *core.Dialect, c Case) (failure Failure, failed bool) {
	failure = Failure{Case: fmt.Sprintf("%s %s: %s", c.Dialect, c.Origin, c.Name), Input: c.Input}
	src := must(core.NewSource(failure.Case, c.Input))
	tokens, err := lawfulTokens(d, src)
	if err != nil {
		failure.Law = err.Error()
		return failure, true
	}
	if !c.isFor(d.Name) {
		return Failure{}, false
	}
	// Both lists end in EOF, so they differ before either runs out.
	for i, expected := range c.Tokens {
		if d.Decode == nil {
			expected.Value = nil
		}
		if got := spellOut(d, src, tokens[i]); got != expected {
			failure.Number, failure.Expected, failure.Got = i+1, expected, got
			return failure, true
		}
	}
	return Failure{}, false
}
