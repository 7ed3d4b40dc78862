package aspl

import (
	"embed"
	"strconv"
	"unicode"

	"github.com/lexall/lexall/core"
)

//go:embed aspl.lex
var rules string

//go:embed lexer.go
var goFiles embed.FS

// Dialect is ASPL under its article's design. A Number's value is a float64,
// and a String's is the text between the quotes.
var Dialect = &core.Dialect{
	Name:          "aspl",
	Extensions:    []string{".aspl"},
	Kinds:         kinds,
	Codes:         codes,
	Rules:         rules,
	New:           New,
	Design:        core.DesignArticle,
	GoFiles:       goFiles,
	Decode:        decode,
	Explain:       explain,
	AppendArticle: appendArticle,
}

func decode(kind core.Kind, text string) any {
	switch kind {
	case Number:
		if value, err := strconv.ParseFloat(text, 64); err == nil {
			return value
		}
	case String:
		return text[1 : len(text)-1]
	}
	return nil
}

func explain(err *core.Error) {
	switch text := err.Source.Slice(err.Span); {
	case err.Code == codes[UnterminatedComment].Name:
		err.Hint = "close it with */"
	case err.Code == codes[UnterminatedString].Name:
		err.Hint = `close it with "; a string may span lines, so the quote may be missing from an earlier one`
	case text == "&":
		err.Hint = "ASPL writes 'and' as &&"
	case text == "|":
		err.Hint = "ASPL writes 'or' as ||"
	case text == "'":
		err.Hint = `ASPL writes strings between double quotes: "text"`
	}
}

// appendArticle writes Token{TOKEN_BANG_EQUAL, '!='}.
func appendArticle(dst []byte, src *core.Source, token core.Token) []byte {
	dst = append(dst, "Token{TOKEN"...)
	previous := 'a'
	for _, r := range kinds[token.Kind].Name {
		if unicode.IsUpper(r) && unicode.IsLower(previous) {
			dst = append(dst, '_')
		}
		dst, previous = append(dst, byte(unicode.ToUpper(r))), r
	}
	dst = append(dst, ", '"...)
	dst = append(dst, src.Slice(token.Span)...)
	return append(dst, "'}"...)
}
