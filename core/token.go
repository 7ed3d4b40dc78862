package core

// A Token is a piece of a source and what it is. It holds no pointer, so a
// slice of millions costs the garbage collector nothing.
type Token struct {
	Span
	Kind Kind
	Code Code // which mistake, if Kind is KindError
}

// A Kind says what a token is. It indexes [Dialect.Kinds].
type Kind uint16

// Every dialect has these two kinds, and numbers its own from FirstKind.
const (
	KindEOF Kind = iota
	KindError
	FirstKind
)

// A Code says which mistake an error token is. It indexes [Dialect.Codes], and
// is zero in other tokens.
type Code uint16

// Every dialect has this code, and numbers its own from FirstCode.
const (
	// UnexpectedCharacter marks a character that starts no token.
	UnexpectedCharacter Code = iota + 1
	FirstCode
)

// A Class groups kinds in a way that holds across dialects.
type Class string

// The classes, spelled as in rule files and JSON output.
const (
	ClassKeyword     Class = "keyword"
	ClassIdentifier  Class = "identifier"
	ClassNumber      Class = "number"
	ClassString      Class = "string"
	ClassLiteral     Class = "literal"
	ClassOperator    Class = "operator"
	ClassPunctuation Class = "punctuation"
	ClassComment     Class = "comment"
	ClassWhitespace  Class = "whitespace"
	ClassError       Class = "error"
	ClassEOF         Class = "eof"
)
