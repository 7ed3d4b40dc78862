package dialects

import (
	"strings"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
)

// An Article is what grading must know of the lexer in a dialect's article.
type Article struct {
	// Start and Token are regular expressions for its output. Start matches a line
	// that begins a token, and Token all of one, in the groups kind, text, line,
	// col, start and end.
	Start, Token string
	// Tidy, if set, settles spellings that mean the same.
	Tidy func(kind, text string) (string, string)
	// Departs reports whether the article's lexer treats this token otherwise than
	// we do. The pages under docs/dialects give the reasons.
	Departs func(Lexeme) bool
	// Misplaces, if set, reports whether the article's lexer gives this token
	// another position than we do, and is otherwise right about it.
	Misplaces func(Lexeme) bool
}

// A Lexeme is a right token in its place.
type Lexeme struct {
	Rule               string // a kind, or an error's code
	Class              core.Class
	Before, Text, Rest string // together, the input
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}
