// Package greedy lexes by longest match with recycling, the design of "Lexical
// analysis" by masterneko.
//
// The grammar is a [Table] of matching functions. At each position all of them
// run, and the one that gets furthest wins. One that gives up part-way makes an
// error. A character that none of them takes is a leftover; leftovers pile up
// until something matches again, and are then offered to the table's recyclers.
// That is how identifiers come about here: no matcher describes them.
//
// A matcher knows nothing of the others, so ">" and ">=" need no ordering, and a
// new token is a new row. The price is speed, as every matcher runs for every
// token and for every leftover, and some surprises: "x1" is two tokens.
// Order still counts on a tie, and when a matcher gives up.
package greedy

import (
	"cmp"

	"github.com/lexall/lexall/core"
)

// A Table is a grammar in this design. Bring your own, or use [New] for the
// article's.
type Table struct {
	Matchers  []Matcher
	Recyclers []Recycler
}

// A Matcher is one way to make a token.
type Matcher struct {
	Name string // shown in traces
	Kind core.Kind
	// Match consumes a token and reports true. To report false with the cursor
	// moved is to give up part-way: that overrides the matches before it in the
	// table, and only a longer match after it can still win.
	Match func(*core.Cursor) bool
	// Code is the error for giving up; zero means core.UnexpectedCharacter.
	Code core.Code
}

// A Recycler may make a token of leftovers. The first that accepts them wins,
// and if none does they are one error.
type Recycler struct {
	Name   string // shown in traces
	Kind   core.Kind
	Accept func(leftovers string) bool
}

// New returns a lexer for src by this table. The design has no trivia, so every
// token is given whatever the options say.
func (t Table) New(src *core.Source, options core.Options) core.Lexer {
	return &lexer{Cursor: core.NewCursor(src, options.Trace), table: t}
}

type lexer struct {
	core.Cursor
	table Table

	// The token that ended a pile of leftovers waits here while they go first.
	waiting    core.Token
	hasWaiting bool
}

func (l *lexer) Next() core.Token {
	if l.hasWaiting {
		l.hasWaiting = false
		l.Reset(l.waiting.End)
		return l.waiting
	}
	start := l.Mark()
	token, found := l.greediest()
	for !found {
		l.Advance()
		l.spanFrom(start)
		l.Note(core.EventLeftover, "", true)
		token, found = l.greediest()
	}
	if token.Start == start {
		l.Reset(token.End)
		return token
	}
	l.waiting, l.hasWaiting = token, true
	l.spanFrom(start)
	return l.recycle()
}

// greediest runs every matcher, and leaves the cursor where it was.
func (l *lexer) greediest() (best core.Token, found bool) {
	l.Begin()
	best = l.Token(core.KindEOF)
	if l.AtEnd() {
		return best, true
	}
	start := l.Mark()
	for i := range l.table.Matchers {
		matcher := &l.table.Matchers[i]
		accepted := matcher.Match(&l.Cursor)
		l.Note(core.EventTry, matcher.Name, accepted)
		switch {
		case accepted && l.Mark() > best.End:
			best = l.Token(matcher.Kind)
		case !accepted && l.Mark() > start:
			best = l.Fail(cmp.Or(matcher.Code, core.UnexpectedCharacter))
		}
		l.Reset(start)
	}
	return best, best.End > start
}

func (l *lexer) recycle() core.Token {
	for _, recycler := range l.table.Recyclers {
		accepted := recycler.Accept(l.Lexeme())
		l.Note(core.EventRecycle, recycler.Name, accepted)
		if accepted {
			return l.Token(recycler.Kind)
		}
	}
	return l.Fail(core.UnexpectedCharacter)
}

// spanFrom makes the token in progress reach from start to the cursor.
func (l *lexer) spanFrom(start int32) {
	here := l.Mark()
	l.Reset(start)
	l.Begin()
	l.Reset(here)
}
