package analysis

import (
	"fmt"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/designs"
	"github.com/lexall/lexall/internal/engine/rules"
)

// A Label is all that a token says besides its text. An error's wording is no
// part of it.
type Label struct {
	Kind   string     `json:"kind"`
	Class  core.Class `json:"class"`
	Code   string     `json:"code,omitempty"`
	Trivia bool       `json:"trivia,omitempty"`
}

// A Token is a token of an example.
type Token struct {
	Label
	Text string `json:"text"`
}

// String gives the token's kind, or its code if it is an error, and its text.
func (t Token) String() string {
	if t.Code != "" {
		return fmt.Sprintf("error %s %q", t.Code, t.Text)
	}
	return fmt.Sprintf("%s %q", t.Kind, t.Text)
}

// asInput guards a text that starts with U+FEFF, which a source would take for
// its byte-order mark.
func asInput(text string) string {
	if strings.HasPrefix(text, "\ufeff") {
		return "\ufeff" + text
	}
	return text
}

// lex runs an example through the list or the table design, trivia included.
func lex(g *rules.Grammar, design core.Design, input string) ([]Token, error) {
	d, err := designs.Build(g, g.Dialect(), design)
	if err != nil {
		return nil, err
	}
	src, err := core.NewSource("", input)
	if err != nil {
		return nil, err
	}
	var tokens []Token
	for t := range core.All(d.New(src, core.Options{Trivia: true})) {
		if kind := d.Kinds[t.Kind]; t.Kind != core.KindEOF {
			label := Label{kind.Name, kind.Class, d.Codes[t.Code].Name, d.IsTrivia(t.Kind)}
			tokens = append(tokens, Token{label, src.Slice(t.Span)})
		}
	}
	return tokens, nil
}
