package greedy

import (
	"embed"
	"fmt"
	"strings"

	"github.com/lexall/lexall/core"
)

//go:embed greedy.lex
var rules string

//go:embed lexer.go
var goFiles embed.FS

// Dialect is greedy under its article's design. It has no values, which the
// article leaves to a parser, and no trivia.
var Dialect = &core.Dialect{
	Name:          "greedy",
	Extensions:    []string{".greedy"},
	Kinds:         kinds,
	Codes:         codes,
	KeepTrivia:    true,
	Rules:         rules,
	New:           New,
	Design:        core.DesignArticle,
	GoFiles:       goFiles,
	Explain:       explain,
	AppendArticle: appendArticle,
}

func explain(err *core.Error) {
	switch {
	case err.Source.Slice(err.Span) == "0x":
		err.Hint = "0x needs a hex digit after it, as in 0x1f"
	case err.Code == codes[MalformedNumber].Name:
		err.Hint = "a decimal point needs a digit after it, as in 1.0"
	case err.Code == codes[UnterminatedComment].Name:
		err.Hint = "close it with */"
	case err.Code == codes[UnterminatedString].Name:
		err.Hint = `close it with "; a string may span lines, so the quote may be missing from an earlier one`
	}
}

var articleEscapes = strings.NewReplacer(`"`, `\"`, `\`, `\\`)

// appendArticle writes Number(text: "2", index: 0, line: 1, col: 1).
func appendArticle(dst []byte, src *core.Source, token core.Token) []byte {
	if token.Kind == core.KindEOF {
		return dst
	}
	at, text := src.Position(token.Start), articleEscapes.Replace(src.Slice(token.Span))
	return fmt.Appendf(dst, `%s(text: "%s", index: %d, line: %d, col: %d)`, kinds[token.Kind].Name, text, at.Offset, at.Line, at.Col)
}
