package grade

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
)

// A verdict is the judgement of one run.
type verdict struct {
	input      string
	tokens     []core.Token // the right ones, with trivia
	agreed     int          // the offset up to which the lexer has shown that it is right
	showsRight bool         // it has a token to print, and at most a detail is wrong
	unanswered bool         // the reference gave nothing to compare with

	// The rest is set only if the lexer is wrong.
	problem       string
	effect        string // the problem without its particulars
	detail        detail // if nothing else is wrong
	fault         fault
	expected, got []Token
	index         int // of the first token that differs
	stderr        string
	unread        bool   // the output could not be read as tokens
	hint          string // a flag that might mend it
}

func (v *verdict) failed() bool { return v.problem != "" }

// A detail is something that can be wrong beside right tokens: one of
// positionNames, or one of these. It would be wrong again in most inputs, so it
// is charged once and then waived.
type detail string

const (
	layoutTokens detail = "layout"  // Newline, Indent and Dedent
	silence      detail = "silence" // on standard error, for an input with no mistake
)

// judgeTokens compares a lexer's output with the right tokens.
func (s *session) judgeTokens(_ context.Context, input string, out Output) (*verdict, error) {
	v := &verdict{input: input, tokens: s.lex(input)}
	c := s.newComparison(v, out)
	if c.compare(); v.effect != "" && s.prober.Layout != nil {
		plain := *v
		withoutLayout := c.withoutLayout(&plain)
		if withoutLayout.compare(); s.waived[layoutTokens] || plain.effect != "" {
			c, v = withoutLayout, &plain
		} else {
			v.detail = layoutTokens
		}
	}
	c.judgeStreams()
	if !v.failed() {
		c.comparePositions()
	}
	if c.out.fault.sort != noFault {
		v.blameFault(c.out.fault)
	}
	v.showsRight = (!v.failed() || v.detail != "") && slices.ContainsFunc(v.tokens, s.isPrinted)
	if v.failed() {
		v.keep(c.expected, c.got, out.stderr)
		v.unread = v.fault.sort == nonsense || s.options.TokenPattern != nil && len(out.tokens) == 0 && out.stdout != ""
		v.hint = c.hint()
	}
	return v, nil
}

func (v *verdict) blameFault(f fault) {
	v.fault, v.problem, v.effect, v.detail = f, f.message, string(f.sort), ""
}

// keep stores the evidence, less a flood of tokens that is of no use to anyone.
func (v *verdict) keep(expected, got []Token, stderr string) {
	const extraTokens = 8
	v.expected, v.got, v.stderr = expected, slices.Clone(got[:min(len(got), len(expected)+extraTokens)]), tail(stderr)
}

// A comparison fills in a verdict from the two sides' tokens, less trivia.
type comparison struct {
	*session
	v             *verdict
	out           Output
	expected, got []Token
	firstError    int // how many tokens come before it, or -1
}

func (s *session) newComparison(v *verdict, out Output) *comparison {
	c := &comparison{session: s, v: v, out: out, expected: s.spellOut(v.input, v.tokens, out.article)}
	c.got = slices.DeleteFunc(slices.Clone(out.tokens), func(t Token) bool {
		kinds := s.kindsOf(t.Kind)
		return kinds != nil && s.dialect.IsTrivia(kinds[0])
	})
	if n := len(c.got); n == 0 || !c.isEOF(c.got[n-1], n == len(c.expected)) {
		c.expected = c.expected[:len(c.expected)-1]
	}
	c.firstError = slices.IndexFunc(c.expected, c.isError)
	if c.firstError >= 0 && s.options.StopAtError {
		c.stopAtError()
	}
	if s.options.ErrorsOnStderr {
		c.expected = slices.DeleteFunc(c.expected, c.isError)
	}
	return c
}

func (c *comparison) isError(t Token) bool { return c.isKind(t, core.KindError) }

// isEOF knows EOF by its kind, or, where only texts are given, by having none.
func (c *comparison) isEOF(last Token, inItsPlace bool) bool {
	return c.isKind(last, core.KindEOF) || last.Kind == "" && last.Text.Value == "" && (inItsPlace || c.prober.Layout == nil)
}

// stopAtError prepares the two sides for a lexer that gives up at the first error.
// It may say so with a token or with its exit status, and need not have printed any
// of the tokens before.
func (c *comparison) stopAtError() {
	expected, got := c.expected[:c.firstError+1], c.got
	if at := slices.IndexFunc(got, c.isError); at >= 0 {
		got = got[:at+1]
	} else if c.options.ErrorsOnStderr || c.out.exit != "" {
		got = slices.DeleteFunc(got, func(t Token) bool { return c.isKind(t, core.KindEOF) })
		if c.options.ErrorsOnStderr {
			got = got[:min(len(got), c.firstError)]
		}
		got = append(got, Token{Kind: expected[c.firstError].Kind})
	} else {
		c.expected = expected
		return
	}
	if c.out.fault.sort == nonsense {
		c.out.fault = fault{} // its own words for the error
	}
	if len(got) == 1 {
		expected = expected[c.firstError:]
	}
	if c.options.ErrorsOnStderr {
		got = got[:len(got)-1]
	}
	c.expected, c.got = expected, got
}

func (c comparison) withoutLayout(v *verdict) *comparison {
	c.v = v
	c.expected = slices.DeleteFunc(slices.Clone(c.expected), func(t Token) bool { return slices.ContainsFunc(c.ownKinds(t.Kind), c.isLayout) })
	c.got = slices.DeleteFunc(slices.Clone(c.got), func(t Token) bool { return slices.ContainsFunc(c.kindsOf(t.Kind), c.isLayout) })
	return &c
}

// compare finds the first token whose kind or text differs.
func (c *comparison) compare() {
	v := c.v
	v.problem, v.effect, v.agreed = "", "", 0
	for v.index = 0; v.index < max(len(c.expected), len(c.got)); v.index++ {
		switch {
		case v.index == len(c.got):
			v.problem = fmt.Sprintf("expected %s, got nothing", c.expected[v.index])
		case v.index == len(c.expected) || c.expected[v.index].Kind == c.dialect.Kinds[core.KindEOF].Name && !c.isEOF(c.got[v.index], true):
			v.problem = fmt.Sprintf("expected nothing more, got %s", c.got[v.index])
		default:
			v.problem, v.effect = c.differ(c.expected[v.index], c.got[v.index])
		}
		if v.failed() {
			v.effect = effectOfCounts(len(c.expected), len(c.got), v.effect)
			if v.index < len(c.got) && c.isError(c.got[v.index]) && !slices.ContainsFunc(c.expected, c.isError) {
				v.effect = "rejected"
			}
			return
		}
		v.agreed = c.expected[v.index].End.Value
	}
}

func effectOfCounts(expected, got int, ifEqual string) string {
	switch {
	case got < expected:
		return "fewer tokens"
	case got > expected:
		return "more tokens"
	default:
		return ifEqual
	}
}

// Some of the effects.
const (
	wrongKind   = "taken for " // and then that kind
	unknownKind = wrongKind + "an unknown kind"
	wrongText   = "another text"
)

func (c *comparison) differ(want, got Token) (problem, effect string) {
	kinds := c.ownKinds(want.Kind) // none for some words of an article
	sameKind := got.Kind == "" || slices.ContainsFunc(kinds, func(kind core.Kind) bool { return c.isKind(got, kind) }) ||
		kinds == nil && plainName(want.Kind) == plainName(got.Kind)
	switch {
	case !sameKind && kinds != nil && c.kindsOf(got.Kind) == nil:
		effect = unknownKind
	case !sameKind:
		effect = wrongKind + got.Kind
	case c.sameText(want, got, slices.Contains(kinds, core.KindError)):
		if got.wrongValue == "" {
			return "", ""
		}
		return fmt.Sprintf("%s has the literal %s", got, excerpt(got.wrongValue)), "another value"
	case !got.Text.Given:
		return fmt.Sprintf(`expected %s, got no "text"`, want), "no text"
	default:
		effect = wrongText
	}
	return fmt.Sprintf("expected %s, got %s", want, got), effect
}

func (c *comparison) sameText(want, got Token, isError bool) bool {
	wanted, given := want.Text.Value, got.Text.Value
	if c.out.crlf {
		wanted, given = strings.ReplaceAll(wanted, "\r", ""), strings.ReplaceAll(given, "\r", "")
	}
	switch {
	case !want.Text.Given || want.anyText:
		return true
	case isError && (given == "" || !strings.Contains(c.v.input, given)): // the error's wording
		return true
	case !got.Text.Given:
		return c.options.TokenPattern != nil
	default:
		return wanted == given
	}
}

// judgeStreams checks the exit status and, if mistakes go there, standard error.
func (c *comparison) judgeStreams() {
	v, wrote := c.v, strings.TrimSpace(c.out.stderr) != ""
	switch {
	case c.firstError < 0 && c.out.exit != "" && c.out.fault.sort == noFault:
		c.out.fault = fault{crashed, "the lexer ended with " + c.out.exit + " on an input with no lexical error"}
	case v.failed() && v.detail == "" || !c.options.ErrorsOnStderr:
	case c.firstError >= 0 && c.out.exit == "" && !wrote:
		v.problem, v.effect, v.detail = "the input has a lexical error, but the lexer ended with status 0 and wrote nothing to standard error", "no complaint", ""
	case c.firstError < 0 && wrote && !c.waived[silence]:
		v.problem, v.effect, v.detail = "the lexer wrote to standard error on an input with no lexical error", string(silence), silence
	}
}

// isLastLine reports whether a lexer may be on this line when it is done with a
// token. To find that a string is open, it may have read the line end behind it.
func (c *comparison) isLastLine(line int, want Token) bool {
	return line == want.EndLine.Value || line == want.EndLine.Value+1 && c.isError(want) && strings.HasPrefix(c.v.input[want.End.Value:], "\n")
}

// comparePositions is for two sides whose tokens agree.
func (c *comparison) comparePositions() {
	for i, got := range c.got {
		want := c.expected[i]
		if !c.options.Strict && got.Line != want.Line && c.isLastLine(got.Line.Value, want) {
			want.Line, want.Col = got.Line, Optional[int]{}
		}
		right := want.positions()
		for field, position := range got.positions() {
			if name := positionNames[field]; position.contradicts(*right[field]) && !c.waived[detail(name)] {
				c.v.problem = fmt.Sprintf("%s has %s %d, expected %d", got, name, position.Value, right[field].Value)
				c.v.effect, c.v.detail, c.v.index, c.v.agreed = name, detail(name), i, c.expected[max(0, i-1)].Start.Value
				return
			}
		}
	}
}
