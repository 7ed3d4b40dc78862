package brischeme

import (
	"embed"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
)

//go:embed brischeme.lex
var rules string

//go:embed lexer.go
var goFiles embed.FS

// Dialect is Brischeme under its article's design. A Num's value is an int64,
// and a Bool's is a bool.
var Dialect = &core.Dialect{
	Name:          "brischeme",
	Extensions:    []string{".bs"},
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
	case Num:
		if value, err := strconv.ParseInt(text, 10, 64); err == nil {
			return value
		}
	case Bool:
		return text == "#t"
	}
	return nil
}

func explain(err *core.Error) {
	switch text := err.Source.Slice(err.Span); {
	case text == "\t":
		err.Message += ": use spaces"
		err.Hint = "a tab is not white space in Brischeme"
	case len(text) == 1 && upper.Has(rune(text[0])):
		err.Hint = fmt.Sprintf("an identifier starts with a lower-case letter, such as '%s'", strings.ToLower(text))
	case text == "#":
		err.Hint = "the booleans are #t and #f"
	case text == ";":
		err.Hint = "unlike Scheme, Brischeme has no comments"
	case text == ">":
		err.Hint = "Brischeme has only <, so swap the operands"
	}
}

// appendArticle writes the article's OCaml values, such as TkLit (LNum 2).
func appendArticle(dst []byte, src *core.Source, token core.Token) []byte {
	kind, text := kinds[token.Kind], src.Slice(token.Span)
	switch {
	case token.Kind == core.KindEOF:
		return append(dst, "TkEnd"...)
	case token.Code == MalformedBoolean:
		return fmt.Appendf(dst, "LEX ERROR: Expected t or f but found %s.", following(src, token))
	case token.Kind == core.KindError:
		return fmt.Appendf(dst, "LEX ERROR: Expected valid character but found %s.", text)
	case token.Kind == Bool:
		return fmt.Appendf(dst, "TkLit (LBool %t)", decode(Bool, text))
	case token.Kind == Num:
		if value := decode(Num, text); value != nil {
			return fmt.Appendf(dst, "TkLit (LNum %d)", value)
		}
		return fmt.Appendf(dst, "TkLit (LNum %s)", text)
	case token.Kind == Ident, token.Kind == Whitespace:
		return fmt.Appendf(dst, `Tk%s "%s"`, kind.Name, text)
	case kind.Class == core.ClassOperator:
		return append(append(dst, "TkPrimOp "...), kind.Name...)
	default:
		return append(append(dst, "Tk"...), kind.Name...)
	}
}

func following(src *core.Source, token core.Token) string {
	r, size := utf8.DecodeRuneInString(src.Text()[token.End:])
	if size == 0 {
		return "end of input"
	}
	return string(r)
}
