package grade

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/grade/probe"
)

// A verdict is the judgement of one run.
type verdict struct {
	input   string
	matches []probe.Match
	agreed  int // the offset up to which the lexer has shown that it is right

	// The rest is set only if the lexer is wrong.
	problem       string
	symptom       string // the problem without its particulars, to group failures by
	fault         faultSort
	expected, got []Token
	index         int // of the first token that differs
	stderr        string
}

func (v *verdict) failed() bool { return v.problem != "" }

// judge compares a lexer's output with the right tokens.
func (g *Grader) judge(input string, out Output) *verdict {
	v := &verdict{input: input, matches: g.machine.Scan(input)}
	isError := func(t Token) bool { return g.isKind(t, core.KindError) }
	expected, got := g.expected(input, v.matches, out.article), g.withoutTrivia(out.Tokens)
	if len(got) == 0 || !g.isKind(got[len(got)-1], core.KindEOF) {
		expected = expected[:len(expected)-1]
	}
	firstError := slices.IndexFunc(expected, isError)
	if firstError >= 0 && g.options.StopAtError {
		expected, got = g.untilError(expected[:firstError+1], got, &out)
	}
	if firstError < 0 && out.exit != "" && out.fault.sort == noFault {
		out.fault = fault{crashed, "the lexer ended with " + out.exit + " on an input with no lexical error"}
	}

	for v.index < max(len(expected), len(got)) {
		if v.problem, v.symptom = g.differ(input, expected[v.index:], got[v.index:]); v.failed() {
			break
		}
		v.agreed = expected[v.index].End.Value
		v.index++
	}
	gaveUp := firstError >= 0 && !g.options.StopAtError && v.index == len(got) &&
		(out.exit != "" && len(got) <= firstError || len(got) == firstError+1)
	if v.failed() && gaveUp {
		v.problem += " (if the lexer is meant to give up at an error, grade it with stop-at-error)"
	}
	if out.fault.sort != noFault {
		v.fault, v.problem, v.symptom = out.fault.sort, out.fault.message, fmt.Sprint("fault ", out.fault.sort)
	}
	if v.failed() {
		// A flood of tokens is of no use to anyone, and verdicts are kept.
		v.expected, v.got, v.stderr = expected, slices.Clone(got[:min(len(got), len(expected)+extraTokens)]), tail(out.Stderr)
	}
	return v
}

const extraTokens = 8

func (g *Grader) withoutTrivia(tokens []Token) []Token {
	kept := make([]Token, 0, len(tokens))
	for _, token := range tokens {
		if kind, known := g.kindOf(token.Kind); !known || !g.dialect.IsTrivia(kind) {
			kept = append(kept, token)
		}
	}
	return kept
}

// untilError prepares the two sides for a lexer that gives up at the error that
// ends expected. It may say so with a token or with its exit status, and need not
// have printed any of the tokens before.
func (g *Grader) untilError(expected, got []Token, out *Output) (_, _ []Token) {
	last := expected[len(expected)-1]
	if at := slices.IndexFunc(got, func(t Token) bool { return g.isKind(t, core.KindError) }); at >= 0 {
		got = got[:at+1]
	} else if out.exit != "" {
		got = append(got, Token{Kind: last.Kind})
	} else {
		return expected, got
	}
	if out.fault.sort == nonsense {
		out.fault = fault{} // its own words for the error
	}
	if len(got) == 1 {
		return []Token{last}, got
	}
	return expected, got
}

// differ says how the first tokens of the two sides differ, if they do.
func (g *Grader) differ(input string, expected, actual []Token) (problem, symptom string) {
	if len(actual) == 0 {
		return fmt.Sprintf("expected %s, got nothing", expected[0]), "missing"
	}
	if len(expected) == 0 {
		return fmt.Sprintf("expected nothing more, got %s", actual[0]), "extra " + actual[0].Kind
	}
	want, got := &expected[0], &actual[0]
	kind, known := g.kindOf(want.Kind)
	sameKind := want.Kind == got.Kind || known && g.isKind(*got, kind) || !known && plainName(want.Kind) == plainName(got.Kind)
	sameText := got.Text == want.Text || !want.Text.Given
	switch {
	case known && kind == core.KindEOF:
		sameText = true
	case known && kind == core.KindError:
		// What is not a piece of the input is the error's wording.
		sameText = sameText || got.Text.Value == "" || !strings.Contains(input, got.Text.Value)
	}
	if !sameKind || !sameText {
		symptom = want.Kind + " as " + got.Kind
		if _, gotKnown := g.kindOf(got.Kind); g.isKind(*got, core.KindEOF) {
			symptom = "missing"
		} else if !got.Text.Given && sameKind {
			return fmt.Sprintf(`expected %s, got no "text"`, want), "no text"
		} else if gotKnown && known && !sameKind {
			symptom = string(g.dialect.Kinds[kind].Class) + " as " + got.Kind
		}
		return fmt.Sprintf("expected %s, got %s", want, got), symptom
	}
	right := want.positions()
	for i, position := range got.positions() {
		if position.contradicts(*right[i]) {
			name := positionNames[i]
			return fmt.Sprintf("%s has %s %d, expected %d", got, name, position.Value, right[i].Value), name
		}
	}
	return "", ""
}

// tail keeps the end of a stream, where a crash says what happened.
func tail(text string) string {
	const maxLines, maxBytes = 10, 1000
	text = strings.TrimSpace(text)
	lines := strings.Split(text[max(0, len(text)-maxBytes):], "\n")
	return strings.ToValidUTF8(strings.Join(lines[max(0, len(lines)-maxLines):], "\n"), "")
}
