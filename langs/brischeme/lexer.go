// Package brischeme lexes Brischeme with a state machine, the design of "Lexer
// Implementation", lecture notes of COMS20007 at the University of Bristol.
//
// What a character means depends on what came before it: "t" ends a boolean
// after "#", and is a letter anywhere else. Only four pasts need telling apart,
// so there are four states, and each is a function: initial, boolean, number and
// keywordOrIdentifier. A move to another state is a call, and staying in a state
// is a loop.
//
//	             ┌─ "#" ───▶ boolean
//	▶ initial ───┼─ 0-9 ───▶ number ⟲
//	             └─ a-z ───▶ keywordOrIdentifier ⟲
//
// The code has the shape of the diagram, and never has to go back. The price is
// that someone must find the states by hand, and they multiply once tokens share
// their beginnings.
package brischeme

import "github.com/lexall/lexall/core"

var (
	space      = core.NewCharSet("space", func(r rune) bool { return r == ' ' || r == '\r' || r == '\n' })
	digit      = core.NewCharSet("digit", func(r rune) bool { return '0' <= r && r <= '9' })
	lower      = core.NewCharSet("lower case", func(r rune) bool { return 'a' <= r && r <= 'z' })
	upper      = core.NewCharSet("upper case", func(r rune) bool { return 'A' <= r && r <= 'Z' })
	identifier = core.NewCharSet("identifier character", func(r rune) bool {
		return lower.Has(r) || upper.Has(r) || digit.Has(r) || r == '_' || r == '!' || r == '?'
	})
)

type lexer struct {
	core.Cursor
	trivia bool
}

// New returns a lexer for src.
func New(src *core.Source, options core.Options) core.Lexer {
	return &lexer{Cursor: core.NewCursor(src, options.Trace), trivia: options.Trivia}
}

// Next deals with what lies between tokens, and starts the machine on the rest.
func (l *lexer) Next() core.Token {
	l.Begin()
	if l.MatchRun(space) {
		l.Note(core.EventState, "between tokens", true)
		if l.trivia {
			return l.Token(Whitespace)
		}
		l.Begin()
	}
	return l.initial()
}

// initial is the state at the start of a token.
func (l *lexer) initial() core.Token {
	l.Note(core.EventState, "initial", true)
	switch c := l.Advance(); {
	case c == core.EndOfInput:
		return l.Token(core.KindEOF)
	case c == '(':
		return l.Token(LParen)
	case c == ')':
		return l.Token(RParen)
	case c == '+':
		return l.Token(Plus)
	case c == '-':
		return l.Token(Minus)
	case c == '*':
		return l.Token(Times)
	case c == '/':
		return l.Token(Divide)
	case c == '=':
		return l.Token(Eq)
	case c == '<':
		return l.Token(Less)
	case c == '#':
		return l.boolean()
	case digit.Has(c):
		return l.number()
	case lower.Has(c):
		return l.keywordOrIdentifier()
	default:
		return l.Fail(core.UnexpectedCharacter)
	}
}

// boolean is the state after "#".
func (l *lexer) boolean() core.Token {
	l.Note(core.EventState, "boolean", true)
	if l.Match('t') || l.Match('f') {
		return l.Token(Bool)
	}
	return l.Fail(MalformedBoolean)
}

// number is the state after one or more digits.
func (l *lexer) number() core.Token {
	l.Note(core.EventState, "number", true)
	l.MatchRun(digit)
	return l.Token(Num)
}

// keywordOrIdentifier is the state inside a word. Which word it is can wait
// until the word ends.
func (l *lexer) keywordOrIdentifier() core.Token {
	l.Note(core.EventState, "keyword or identifier", true)
	l.MatchRun(identifier)
	switch l.Lexeme() {
	case "define":
		return l.Token(Define)
	case "lambda":
		return l.Token(Lambda)
	case "if":
		return l.Token(If)
	case "and":
		return l.Token(And)
	case "or":
		return l.Token(Or)
	case "not":
		return l.Token(Not)
	default:
		return l.Token(Ident)
	}
}
