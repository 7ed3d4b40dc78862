// Package kaleidoscope lexes Kaleidoscope with a list of transformations, the
// design of "Implementing LLVM's Kaleidoscope in Swift - Part 1" by Marcus
// Rossel.
//
// A transformation is a function that either turns the text at the cursor into
// a token, or declines. The lexer tries them in order and takes the first token
// it is given. The last one accepts anything, as an error.
//
// Each sort of token has a function to itself, and a new sort is one more line
// in the list. The price is that order carries meaning, unchecked: an early
// transformation can take the start of a longer token that a later one wanted.
// Every token also pays for the transformations that decline it.
package kaleidoscope

import (
	"unicode"

	"github.com/lexall/lexall/core"
)

var transformations = []struct {
	name  string
	apply func(*lexer) (token core.Token, ok bool)
}{
	{"whitespace", (*lexer).whitespace},
	{"identifiers and keywords", (*lexer).identifierOrKeyword},
	{"numbers", (*lexer).number},
	{"symbols and operators", (*lexer).symbolOrOperator},
	{"invalid character", (*lexer).invalidCharacter},
}

var (
	space = core.NewCharSet("space", func(r rune) bool {
		return unicode.Is(unicode.Z, r) || '\t' <= r && r <= '\r' || r == '\u0085'
	})
	digit          = core.NewCharSet("digit", func(r rune) bool { return '0' <= r && r <= '9' })
	identifierHead = core.NewCharSet("identifier head", func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsMark(r) || r == '_'
	})
	identifierBody = core.NewCharSet("identifier body", func(r rune) bool {
		return identifierHead.Has(r) || unicode.IsDigit(r)
	})
)

var keywords = map[string]core.Kind{
	"def": Definition, "extern": External, "if": If, "then": Then, "else": Else,
}

var symbolsAndOperators = map[rune]core.Kind{
	'(': LeftParenthesis, ')': RightParenthesis, ',': Comma, ';': Semicolon,
	'+': Plus, '-': Minus, '*': Times, '/': Divide, '%': Modulo,
}

type lexer struct {
	core.Cursor
	trivia bool
}

// New returns a lexer for src.
func New(src *core.Source, options core.Options) core.Lexer {
	return &lexer{Cursor: core.NewCursor(src, options.Trace), trivia: options.Trivia}
}

func (l *lexer) Next() core.Token {
	for _, transformation := range transformations {
		l.Begin()
		token, ok := transformation.apply(l)
		l.Note(core.EventTry, transformation.name, ok)
		if ok {
			return token
		}
	}
	// Even invalidCharacter declined, so no character is left.
	return l.Token(core.KindEOF)
}

// whitespace is the one transformation that may consume text and still decline.
// It stands first, so the others never meet white space.
func (l *lexer) whitespace() (core.Token, bool) {
	found := l.MatchRun(space)
	return l.Token(Whitespace), found && l.trivia
}

func (l *lexer) identifierOrKeyword() (core.Token, bool) {
	if !l.MatchSet(identifierHead) {
		return core.Token{}, false
	}
	l.MatchRun(identifierBody)
	if kind, isKeyword := keywords[l.Lexeme()]; isKeyword {
		return l.Token(kind), true
	}
	return l.Token(Identifier), true
}

func (l *lexer) number() (core.Token, bool) {
	if !l.MatchRun(digit) {
		return core.Token{}, false
	}
	// The point belongs to the number only if a digit follows.
	if l.Peek() == '.' && digit.Has(l.PeekAt(1)) {
		l.Advance()
		l.MatchRun(digit)
	}
	return l.Token(Number), true
}

func (l *lexer) symbolOrOperator() (core.Token, bool) {
	kind, found := symbolsAndOperators[l.Peek()]
	if !found {
		return core.Token{}, false
	}
	l.Advance()
	return l.Token(kind), true
}

func (l *lexer) invalidCharacter() (core.Token, bool) {
	if l.AtEnd() {
		return core.Token{}, false
	}
	l.Advance()
	return l.Fail(core.UnexpectedCharacter), true
}
