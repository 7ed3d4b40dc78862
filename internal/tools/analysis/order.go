package analysis

import (
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/designs/list"
	"github.com/lexall/lexall/internal/engine/automata"
)

// listAgainstLongest finds a shortest input on which the two designs disagree.
//
// Such an input is one token to the longest match, or a shorter one would do.
// The list design takes the earliest rule that matches any prefix of it, and so
// agrees just if that rule matches all of it. The search carries that rule along.
func (l *linter) listAgainstLongest() ([]Finding, error) {
	type progress struct{ state, earliest int }
	firstTried := l.firstTriedRules()
	s := search[progress]{
		letters: l.states.letters,
		move: func(p progress, r rune) (progress, bool) {
			to, alive := l.states.move(p.state, r)
			return progress{to, min(p.earliest, firstTried[to])}, alive
		},
	}
	at, err := s.run(progress{automata.Start, len(l.Rules)}, func(p progress) bool {
		return l.DFA.Accept[p.state] != automata.NoRule && p.earliest != firstTried[p.state]
	})
	if at < 0 {
		return nil, err
	}
	example, end := s.text(at), s.visits[at].node
	tokens, err := l.underList(example)
	if err != nil {
		return nil, err
	}
	return []Finding{l.finding(ListDiffers, end.earliest, example, "list and longest disagree on %q: list gives %s; longest gives one %s",
		example, joinTokens(tokens), cite(&l.Rules[l.DFA.Accept[end.state]]))}, nil
}

// underList gives the matches of the list design, in this mode alone.
func (l *linter) underList(example string) ([]Token, error) {
	b, err := l.Bind(l.Dialect())
	if err != nil {
		return nil, err
	}
	design, err := list.New(b)
	if err != nil {
		return nil, err
	}
	b.Dialect.New = func(src *core.Source, options core.Options) core.Lexer { return design.New(src, options) }
	return Lex(b.Dialect, example), nil
}

// firstTriedRules gives, by state, the earliest rule that matches there and is
// not a reserved word, which the list design never tries; or else len(l.Rules).
func (l *linter) firstTriedRules() []int {
	first := make([]int, len(l.DFA.Next))
	for state := range first {
		first[state] = len(l.Rules)
		matching := l.Matching(state)
		for _, rule := range matching {
			if l.Reserving(rule, matching) == nil {
				first[state] = min(first[state], rule)
			}
		}
	}
	return first
}
