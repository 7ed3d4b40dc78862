package kaleidoscope

import (
	"embed"
	"strconv"

	"github.com/lexall/lexall/core"
)

//go:embed kaleidoscope.lex
var rules string

//go:embed lexer.go
var goFiles embed.FS

// Dialect is Kaleidoscope under its article's design. A Number's value is a
// float64.
var Dialect = &core.Dialect{
	Name:          "kaleidoscope",
	Extensions:    []string{".kl"},
	Kinds:         kinds,
	Codes:         core.CodeTable(nil),
	Rules:         rules,
	New:           New,
	Design:        core.DesignArticle,
	GoFiles:       goFiles,
	Decode:        decode,
	Explain:       explain,
	AppendArticle: appendArticle,
}

func decode(kind core.Kind, text string) any {
	if kind == Number {
		if value, err := strconv.ParseFloat(text, 64); err == nil {
			return value
		}
	}
	return nil
}

func explain(err *core.Error) {
	switch err.Source.Slice(err.Span) {
	case ".":
		err.Hint = "a decimal point needs a digit on both sides, as in 0.5 or 42.0"
	case "<", ">", "=":
		err.Hint = "this Kaleidoscope has only the operators + - * / and %"
	}
}

var articleLabels = map[core.Class]string{
	core.ClassWhitespace:  "Whitespace",
	core.ClassKeyword:     "Keyword",
	core.ClassIdentifier:  "Identifier",
	core.ClassNumber:      "Number",
	core.ClassPunctuation: "Special Symbol",
	core.ClassOperator:    "Operator",
	core.ClassError:       "Error",
}

// appendArticle writes Keyword: "def".
func appendArticle(dst []byte, src *core.Source, token core.Token) []byte {
	if token.Kind == core.KindEOF {
		return dst
	}
	dst = append(dst, articleLabels[kinds[token.Kind].Class]...)
	dst = append(dst, `: "`...)
	dst = append(dst, src.Slice(token.Span)...)
	return append(dst, '"')
}
