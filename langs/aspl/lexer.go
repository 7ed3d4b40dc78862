// Package aspl lexes ASPL with one switch, the design of "Lexing ASPL" by
// Attila Haluska.
//
// The lexer works on demand. Each call consumes one character and switches on
// it, and that character decides what sort of token follows. Where it leaves
// two choices, as with "!" and "!=", a look at the next one settles it. Keywords
// are read as identifiers and then found in a table.
//
// No work is wasted on a rule that cannot match, so the design is fast, and a
// debugger can follow it. The price is that the grammar is nowhere written down:
// it is spread over the cases, and tokens that begin alike must be told apart by
// hand.
package aspl

import "github.com/lexall/lexall/core"

var (
	space = core.NewCharSet("space", func(r rune) bool {
		return r == ' ' || r == '\t' || r == '\r' || r == '\n'
	})
	digit = core.NewCharSet("digit", func(r rune) bool { return '0' <= r && r <= '9' })
	alpha = core.NewCharSet("letter", func(r rune) bool {
		return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || r == '_'
	})
	alphanumeric = core.NewCharSet("letter or digit", func(r rune) bool { return alpha.Has(r) || digit.Has(r) })
	notQuote     = core.NewCharSet("not a quote", func(r rune) bool { return r != '"' })
	notLineEnd   = core.NewCharSet("not a line end", func(r rune) bool { return r != '\r' && r != '\n' })
)

var keywords = map[string]core.Kind{
	"class": Class, "else": Else, "false": False, "for": For, "func": Func,
	"if": If, "nil": Nil, "print": Print, "return": Return, "super": Super,
	"this": This, "true": True, "var": Var, "while": While,
}

type lexer struct {
	core.Cursor
	trivia bool
}

// New returns a lexer for src.
func New(src *core.Source, options core.Options) core.Lexer {
	l := &lexer{Cursor: core.NewCursor(src, options.Trace), trivia: options.Trivia}
	l.NoteMatches()
	l.NotePeeks()
	return l
}

func (l *lexer) Next() core.Token {
	for {
		token := l.scan()
		if l.trivia || token.Kind != Whitespace && token.Kind != Comment {
			return token
		}
	}
}

func (l *lexer) scan() core.Token {
	l.Begin()
	switch c := l.Advance(); c {
	case core.EndOfInput:
		return l.end()
	case ' ', '\t', '\r', '\n':
		return l.whitespace()
	case '(':
		return l.single(LeftParen)
	case ')':
		return l.single(RightParen)
	case '{':
		return l.single(LeftBrace)
	case '}':
		return l.single(RightBrace)
	case ';':
		return l.single(Semicolon)
	case ',':
		return l.single(Comma)
	case '.':
		return l.single(Dot)
	case '?':
		return l.single(Question)
	case ':':
		return l.single(Colon)
	case '*':
		return l.single(Star)
	case '-':
		return l.either('-', MinusMinus, Minus)
	case '+':
		return l.either('+', PlusPlus, Plus)
	case '!':
		return l.either('=', BangEqual, Bang)
	case '=':
		return l.either('=', EqualEqual, Equal)
	case '<':
		return l.either('=', LessEqual, Less)
	case '>':
		return l.either('=', GreaterEqual, Greater)
	case '&':
		return l.doubled('&', AndAnd)
	case '|':
		return l.doubled('|', PipePipe)
	case '/':
		return l.slashOrComment()
	case '"':
		return l.string()
	default:
		if digit.Has(c) {
			return l.number()
		}
		if alpha.Has(c) {
			return l.identifier()
		}
		return l.unexpected()
	}
}

func (l *lexer) end() core.Token {
	l.NoteCase("end of input", true)
	return l.Token(core.KindEOF)
}

func (l *lexer) unexpected() core.Token {
	l.NoteCase("default", false)
	return l.Fail(core.UnexpectedCharacter)
}

func (l *lexer) single(kind core.Kind) core.Token {
	l.NoteCase(l.Lexeme(), true)
	return l.Token(kind)
}

func (l *lexer) either(second rune, with, without core.Kind) core.Token {
	l.NoteCase(l.Lexeme(), true)
	if l.Match(second) {
		return l.Token(with)
	}
	return l.Token(without)
}

func (l *lexer) doubled(c rune, kind core.Kind) core.Token {
	l.NoteCase(l.Lexeme(), true)
	if l.Match(c) {
		return l.Token(kind)
	}
	return l.Fail(core.UnexpectedCharacter)
}

func (l *lexer) whitespace() core.Token {
	l.NoteCase("white space", true)
	l.MatchRun(space)
	return l.Token(Whitespace)
}

func (l *lexer) slashOrComment() core.Token {
	l.NoteCase("/", true)
	switch {
	case l.Match('/'):
		l.MatchRun(notLineEnd)
		return l.Token(Comment)
	case l.Match('*'):
		for !l.MatchText("*/") {
			if l.Advance() == core.EndOfInput {
				return l.Fail(UnterminatedComment)
			}
		}
		return l.Token(Comment)
	default:
		return l.Token(Slash)
	}
}

func (l *lexer) string() core.Token {
	l.NoteCase(`"`, true)
	l.MatchRun(notQuote)
	if !l.Match('"') {
		return l.Fail(UnterminatedString)
	}
	return l.Token(String)
}

func (l *lexer) number() core.Token {
	l.NoteCase("default: digit", true)
	l.MatchRun(digit)
	// The point belongs to the number only if a digit follows: "1.x" is 1 . x
	if l.Peek() == '.' && digit.Has(l.PeekAt(1)) {
		l.Advance()
		l.MatchRun(digit)
	}
	return l.Token(Number)
}

func (l *lexer) identifier() core.Token {
	l.NoteCase("default: letter", true)
	l.MatchRun(alphanumeric)
	kind, isKeyword := keywords[l.Lexeme()]
	l.Note(core.EventLookup, "keywords", isKeyword)
	if isKeyword {
		return l.Token(kind)
	}
	return l.Token(Identifier)
}
