// Package longest tries every rule and keeps the longest match; on a tie, the
// first. It is the definition of a rule file, run as it stands.
package longest

import (
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/designs/scan"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

type design struct {
	rules.Binding
	matchers []scan.Matcher
}

// New prepares a mode for the longest design.
func New(b rules.Binding) (scan.Design, error) {
	matchers, err := scan.Matchers(b.Grammar)
	return &design{b, matchers}, err
}

func (d *design) New(src *core.Source, options core.Options) scan.Lexer {
	return &lexer{scan.NewScanner(&d.Binding, src, options), d.matchers}
}

type lexer struct {
	scan.Scanner
	matchers []scan.Matcher
}

func (l *lexer) Next() core.Token {
	for l.Pos < len(l.Text) {
		if token, wanted := l.Take(l.MatchAt(l.Pos)); wanted {
			return token
		}
	}
	return l.EOF()
}

func (l *lexer) MatchAt(offset int) (best, bestEnd int) {
	l.Pos = offset
	best, bestEnd = automata.NoRule, l.Pos
	for _, matcher := range l.matchers {
		end, reached := l.Try(matcher)
		if l.Traced() {
			l.NoteTry(matcher.Rule, end, reached)
		}
		if end > bestEnd {
			best, bestEnd = matcher.Rule, end
		}
	}
	return best, bestEnd
}
