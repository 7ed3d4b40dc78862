// Package qak lexes Qak with a character stream, the design of "Qak - Of
// characters, tokens, and streams" by Mario Zechner.
//
// The stream, here [core.Cursor], offers match calls: each consumes what it was
// asked for and says yes, or consumes nothing and says no. A token's pattern is
// then spelled as control flow, with "if" for an optional part and "for" for a
// repeated one, between the two marks of its span. Operators come from a table.
// Keywords are left to the parser. An error is collected, and lexing goes on.
//
// The code reads much like the regular expressions that it stands for, yet can
// do what they cannot. The price is that patterns are tried in turn, so their
// order matters, and that nothing checks the code against a grammar.
package qak

import "github.com/lexall/lexall/core"

var (
	space = core.NewCharSet("white space", func(r rune) bool {
		return r == ' ' || r == '\t' || r == '\r' || r == '\n'
	})
	digit    = core.NewCharSet("digit", func(r rune) bool { return '0' <= r && r <= '9' })
	hexDigit = core.NewCharSet("hex digit", func(r rune) bool {
		return digit.Has(r) || 'a' <= r && r <= 'f' || 'A' <= r && r <= 'F'
	})
	identifierStart = core.NewCharSet("identifier start", func(r rune) bool {
		return 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || r == '_' || r >= 0xC0
	})
	identifierPart = core.NewCharSet("identifier part", func(r rune) bool {
		return identifierStart.Has(r) || digit.Has(r) || r >= 0x80
	})
	inLine      = core.NewCharSet("not a line end", func(r rune) bool { return r != '\r' && r != '\n' })
	inCharacter = core.NewCharSet("not ' or a line end", func(r rune) bool { return inLine.Has(r) && r != '\'' })
	inString    = core.NewCharSet("string character", func(r rune) bool {
		return inLine.Has(r) && r != '"' && r != '\\'
	})
)

// operators gives, by first character, the kind that it is alone and the kind
// that it is before "=". Zero means that there is none.
var operators = [128]struct{ alone, beforeEquals core.Kind }{
	'.': {alone: Period}, ',': {alone: Comma}, ';': {alone: Semicolon},
	':': {alone: Colon}, '?': {alone: QuestionMark},
	'(': {alone: LeftParenthesis}, ')': {alone: RightParenthesis},
	'[': {alone: LeftBracket}, ']': {alone: RightBracket},
	'{': {alone: LeftCurly}, '}': {alone: RightCurly},
	'+': {alone: Plus}, '-': {alone: Minus}, '*': {alone: Asterisk},
	'/': {alone: ForwardSlash}, '%': {alone: Percentage},
	'&': {alone: And}, '|': {alone: Or}, '^': {alone: Xor},
	'<': {Less, LessEqual}, '>': {Greater, GreaterEqual},
	'=': {Assignment, Equal}, '!': {Not, NotEqual},
}

// literals gives, by first byte, the words that are not identifiers.
var literals = [256]struct {
	word string
	kind core.Kind
}{'t': {"true", BooleanLiteral}, 'f': {"false", BooleanLiteral}, 'n': {"nothing", NothingLiteral}}

type lexer struct {
	core.Cursor
	trivia bool
}

// New returns a lexer for src.
func New(src *core.Source, options core.Options) core.Lexer {
	l := &lexer{Cursor: core.NewCursor(src, options.Trace), trivia: options.Trivia}
	l.NoteMatches()
	return l
}

// Tokenize lexes all of src in one go, as the article does: it gives the tokens
// without trivia or EOF, and the list of errors collected on the way.
func Tokenize(src *core.Source) (tokens []core.Token, errs []error) {
	for token := range core.All(New(src, core.Options{})) {
		if token.Kind == core.KindError {
			errs = append(errs, Dialect.Err(src, token))
		} else if token.Kind != core.KindEOF {
			tokens = append(tokens, token)
		}
	}
	return tokens, errs
}

func (l *lexer) Next() core.Token {
	for {
		l.Begin()
		if l.MatchRun(space) && l.trivia {
			return l.Token(Whitespace)
		}
		l.Begin()
		switch {
		case l.MatchSet(identifierStart):
			return l.identifier()
		case l.MatchText("0x"):
			return l.hexNumber()
		case l.MatchRun(digit):
			return l.decimalNumber()
		case l.Match('"'):
			return l.string()
		case l.Match('\''):
			return l.character()
		case l.Match('#') || l.MatchText("//"):
			l.MatchRun(inLine)
			if l.trivia {
				return l.Token(Comment)
			}
		case l.AtEnd():
			return l.Token(core.KindEOF)
		default:
			return l.operator()
		}
	}
}

func (l *lexer) identifier() core.Token {
	l.MatchRun(identifierPart)
	if word := l.Lexeme(); word == literals[word[0]].word {
		return l.Token(literals[word[0]].kind)
	}
	return l.Token(Identifier)
}

// hexNumber knows no suffix b, d or f, because those are hex digits.
func (l *lexer) hexNumber() core.Token {
	switch {
	case !l.MatchRun(hexDigit):
		return l.Fail(MalformedNumber)
	case l.Match('s'):
		return l.Token(ShortLiteral)
	case l.Match('l'):
		return l.Token(LongLiteral)
	default:
		return l.Token(IntegerLiteral)
	}
}

func (l *lexer) decimalNumber() core.Token {
	hasPoint := l.Match('.')
	if hasPoint {
		l.MatchRun(digit) // there may be none: "123." is a number
	}
	switch {
	case l.Match('b'):
		return l.wholeNumber(ByteLiteral, hasPoint)
	case l.Match('s'):
		return l.wholeNumber(ShortLiteral, hasPoint)
	case l.Match('l'):
		return l.wholeNumber(LongLiteral, hasPoint)
	case l.Match('d'):
		return l.Token(DoubleLiteral)
	case l.Match('f') || hasPoint:
		return l.Token(FloatLiteral)
	default:
		return l.Token(IntegerLiteral)
	}
}

func (l *lexer) wholeNumber(kind core.Kind, hasPoint bool) core.Token {
	if hasPoint {
		return l.Fail(MalformedNumber)
	}
	return l.Token(kind)
}

func (l *lexer) string() core.Token {
	l.MatchRun(inString)
	for l.Match('\\') {
		l.MatchSet(inLine) // the escaped character, which may be a quote
		l.MatchRun(inString)
	}
	if !l.Match('"') {
		return l.Fail(UnterminatedString)
	}
	return l.Token(StringLiteral)
}

func (l *lexer) character() core.Token {
	afterQuote := l.Mark()
	l.Match('\\')
	if l.MatchSet(inLine) && l.Match('\'') { // a quote needs no escape here
		return l.Token(CharacterLiteral)
	}
	// Read it again up to the next quote, so that 'ab' is one mistake, not three.
	l.Reset(afterQuote)
	l.Note(core.EventBackUp, "not one character", true)
	l.MatchRun(inCharacter)
	l.Match('\'')
	return l.Fail(MalformedCharacter)
}

func (l *lexer) operator() core.Token {
	c := l.Advance()
	found := int(c) < len(operators) && operators[c].alone != 0
	l.Note(core.EventLookup, "operators", found)
	switch {
	case !found:
		return l.Fail(core.UnexpectedCharacter)
	case operators[c].beforeEquals != 0 && l.Match('='):
		return l.Token(operators[c].beforeEquals)
	default:
		return l.Token(operators[c].alone)
	}
}
