package qak

import (
	"embed"
	"fmt"
	"strings"

	"github.com/lexall/lexall/core"
)

//go:embed qak.lex
var rules string

//go:embed lexer.go
var goFiles embed.FS

// Dialect is Qak under its article's design. Values are an int64 for the four
// integer kinds, a float64 for the other numbers, a bool for a boolean, and a
// string with its escapes resolved for a character or a string.
var Dialect = &core.Dialect{
	Name:          "qak",
	Extensions:    []string{".qak"},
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

func explain(err *core.Error) {
	switch text := err.Source.Slice(err.Span); {
	case text == "0x":
		err.Hint = "0x needs a hex digit after it, as in 0x1f"
	case err.Code == codes[MalformedNumber].Name:
		err.Hint = fmt.Sprintf("the suffix '%s' is for whole numbers: drop the decimal point, or use 'f' or 'd'", text[len(text)-1:])
	case err.Code == codes[MalformedCharacter].Name:
		err.Hint = `single quotes hold exactly one character, as in 'a' or '\n'; a string takes double quotes`
	case err.Code == codes[UnterminatedString].Name:
		err.Hint = `close it with " on the same line`
	}
}

// appendArticle writes Integer literal (1:10:13): 123.
func appendArticle(dst []byte, src *core.Source, token core.Token) []byte {
	if token.Kind == core.KindEOF {
		return dst
	}
	kind, text := kinds[token.Kind], src.Slice(token.Span)
	name := strings.Replace(kind.Name, "Literal", " literal", 1)
	if kind.Class == core.ClassOperator || kind.Class == core.ClassPunctuation {
		name = text
	}
	return fmt.Appendf(dst, "%s (%d:%d:%d): %s", name, src.Position(token.Start).Line, token.Start, token.End, text)
}
