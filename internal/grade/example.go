package grade

import (
	"slices"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/grade/probe"
)

// An example is an everyday token. It is right if the lexer is right on it alone,
// and before each token that commonly comes next.
type example struct {
	probe.Example
	skill  *skill
	sealed string  // ready for another to follow, or "" if none can
	needs  []trait // the other tokens in it
}

func (g *Grader) planExamples() (examples []*example) {
	for _, found := range g.prober.Everyday() {
		e := &example{Example: found, skill: g.skillOf(found.Token)}
		if sealed, ok := g.prober.Seal(e.Text); ok && g.fair(sealed) && (g.isLayout(e.Token.Kind) || slices.Contains(g.lex(sealed), e.Token)) {
			e.sealed = sealed
		} else if !g.fair(e.Text) {
			continue
		}
		e.needs = g.needsOf(e)
		examples = append(examples, e)
	}
	if !slices.ContainsFunc(examples, func(e *example) bool { return g.weights[e.skill.topic] > 0 }) {
		return nil
	}
	return examples
}

func (g *Grader) needsOf(e *example) (needs []trait) {
	tokens := g.lex(e.input())
	// An open string needs the kind that it would be if it were closed.
	if closed, ok := g.prober.Seal(e.Text); ok && e.isError() {
		tokens = append(tokens, g.lex(closed)[0])
	}
	for _, token := range tokens {
		// Layout is checked apart, but there is no wrong dedent without it.
		isApart := g.isLayout(token.Kind) && e.Token.Code != g.prober.Layout.Inconsistent
		if skill := g.skillOf(token); skill != e.skill && skill.class != core.ClassWhitespace && !isApart {
			needs = append(needs, trait{skill: skill})
		}
	}
	return needs
}

func (e *example) input() string {
	if e.sealed == "" {
		return e.Text
	}
	return e.sealed
}

func (e *example) isError() bool { return e.skill.isMistake() }
func (e *example) isSpace() bool { return e.skill.class == core.ClassWhitespace }

// isPlain reports whether an example is one token that a lexer must print, with
// nothing else to it.
func (g *Grader) isPlain(e *example) bool {
	return len(e.needs) == 0 && textOf(e.Token, e.Text) == e.Text && !e.isError() && !e.isSpace() && !g.dialect.IsTrivia(e.Token.Kind)
}

// standIns gives the plainest name, number and operator among the examples that
// pass. They stand in where any token will do.
func (g *Grader) standIns(passes func(*example) bool) (found []*example) {
	for _, classes := range [][]core.Class{
		{core.ClassIdentifier}, {core.ClassNumber}, {core.ClassPunctuation, core.ClassOperator}, {core.ClassKeyword}, {core.ClassString},
	} {
		i := slices.IndexFunc(g.examples, func(e *example) bool {
			return slices.Contains(classes, e.skill.class) && g.isPlain(e) && passes(e)
		})
		if i >= 0 && len(found) < 3 {
			found = append(found, g.examples[i])
		}
	}
	return found
}

func anyExample(*example) bool { return true }

func (g *Grader) exampleOf(text string) *example {
	if i := slices.IndexFunc(g.examples, func(e *example) bool { return e.Text == text }); i >= 0 {
		return g.examples[i]
	}
	return nil
}

// staysApart reports whether two examples are still two tokens when joined.
func (g *Grader) staysApart(first, second *example) bool {
	tokens := slices.DeleteFunc(g.lex(first.Text+second.Text), func(t core.Token) bool { return t.Start == t.End })
	return len(tokens) == 2 && tokens[0] == first.Token && g.skillOf(tokens[1]) == second.skill
}
