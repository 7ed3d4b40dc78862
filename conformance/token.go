package conformance

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/lexall/lexall/core"
)

// A Token is a token spelled out, so that it needs no source or dialect.
type Token struct {
	Line  int    `json:"line"`
	Col   int    `json:"col"`
	Kind  string `json:"kind"`
	Text  string `json:"text"`
	Code  string `json:"code,omitempty"`  // of an Error token
	Value any    `json:"value,omitempty"` // as from [core.Dialect.Value]
}

// String gives the token as a case file has it: 1:5 Number "2.50" = 2.5
func (t Token) String() string {
	line := fmt.Sprintf("%d:%d %s %q", t.Line, t.Col, t.Kind, t.Text)
	if t.Code != "" {
		line += " !" + t.Code
	}
	if t.Value != nil {
		line += " = " + formatValue(t.Value)
	}
	return line
}

func spellOut(d *core.Dialect, src *core.Source, token core.Token) Token {
	at := src.Position(token.Start)
	return Token{
		Line:  at.Line,
		Col:   at.Col,
		Kind:  d.Kinds[token.Kind].Name,
		Text:  src.Slice(token.Span),
		Code:  d.Codes[token.Code].Name,
		Value: d.Value(src, token),
	}
}

// formatValue keeps the types apart: 3 is an int64, and 3.0 a float64.
func formatValue(value any) string {
	switch value := value.(type) {
	case string:
		return strconv.Quote(value)
	case int64, bool:
		return fmt.Sprint(value)
	case float64:
		text := fmt.Sprint(value)
		if !strings.ContainsAny(text, ".e") {
			text += ".0"
		}
		return text
	default:
		return fmt.Sprintf("%T(%v)", value, value)
	}
}
