// Package designs has the lexers that run any grammar: list, longest and table.
package designs

import (
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

// hooks is set to false only by bench/hooks, to measure what tracing costs a
// lexer that is not being traced.
const hooks = true

// A vocabulary says what each rule's match becomes, and what traces call it.
type vocabulary struct {
	outcomes []rules.Outcome
	names    []string
}

func newVocabulary(g *rules.Grammar, outcomes []rules.Outcome) vocabulary {
	v := vocabulary{outcomes: outcomes}
	for _, rule := range g.Rules {
		v.names = append(v.names, rule.Name())
	}
	return v
}

// A scanner is what the designs share: the place in the text, and the making of
// a token once a design has picked a rule.
type scanner struct {
	*vocabulary
	core.Options
	text     string
	pos      int
	examined int
}

func newScanner(v *vocabulary, src *core.Source, options core.Options) scanner {
	return scanner{vocabulary: v, Options: options, text: src.Text(), pos: int(src.Start())}
}

// take consumes the match of rule, or one unexpected character if there is none.
func (s *scanner) take(rule, end int) (token core.Token, wanted bool) {
	outcome := rules.Outcome{Kind: core.KindError, Code: core.UnexpectedCharacter}
	if rule == automata.NoRule {
		_, size := utf8.DecodeRuneInString(s.text[s.pos:])
		end = s.pos + size
	} else {
		outcome = s.outcomes[rule]
	}
	token = core.Token{Span: s.spanTo(end), Kind: outcome.Kind, Code: outcome.Code}
	s.pos = end
	return token, s.Trivia || !outcome.Trivia
}

func (s *scanner) eof() core.Token { return core.Token{Span: s.spanTo(s.pos), Kind: core.KindEOF} }

func (s *scanner) spanTo(end int) core.Span { return core.Span{Start: int32(s.pos), End: int32(end)} }

func (s *scanner) note(step core.Step, end int) {
	step.Span, step.Examined = s.spanTo(end), s.examined
	s.Trace(step)
}
