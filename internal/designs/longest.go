package designs

import (
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

// A Longest tries every rule and keeps the longest match; on a tie, the first.
type Longest struct {
	vocabulary
	matchers []*automata.DFA
}

// NewLongest prepares a grammar for the longest design.
func NewLongest(g *rules.Grammar, outcomes []rules.Outcome) (*Longest, error) {
	all, err := matchers(g)
	return &Longest{newVocabulary(g, outcomes), all}, err
}

// New returns a lexer for src.
func (longest *Longest) New(src *core.Source, options core.Options) core.Lexer {
	return &longestLexer{newScanner(&longest.vocabulary, src, options), longest.matchers}
}

type longestLexer struct {
	scanner
	matchers []*automata.DFA
}

func (l *longestLexer) Next() core.Token {
	for l.pos < len(l.text) {
		best, bestEnd := automata.NoRule, l.pos
		for rule, matcher := range l.matchers {
			end, reached := l.try(matcher)
			if hooks && l.Trace != nil {
				l.noteTry(rule, end, reached)
			}
			if end > bestEnd {
				best, bestEnd = rule, end
			}
		}
		if token, wanted := l.take(best, bestEnd); wanted {
			return token
		}
	}
	return l.eof()
}
