package analysis

import (
	"fmt"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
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
func (t Token) String() string { return fmt.Sprintf("%s %q", t.name(), t.Text) }

func (l Label) name() string {
	if l.Code != "" {
		return "error " + l.Code
	}
	return l.Kind
}

var unexpected = Label{Kind: "Error", Class: core.ClassError, Code: core.CodeTable(nil)[core.UnexpectedCharacter].Name}

// labelOf gives that of a rule's token, or with NoRule of an unexpected character.
func labelOf(g *rules.Grammar, rule int) Label {
	if rule == automata.NoRule {
		return unexpected
	}
	return Label{g.Rules[rule].Kind, g.Rules[rule].Class, g.Rules[rule].Code, g.IsTrivia(rule)}
}

// asInput guards a text that starts with U+FEFF, which a source would take for
// its byte-order mark.
func asInput(text string) string {
	if strings.HasPrefix(text, "\ufeff") {
		return "\ufeff" + text
	}
	return text
}

// Lex gives an example's tokens, trivia included.
func Lex(d *core.Dialect, example string) (tokens []Token) {
	src, _ := core.NewSource("", asInput(example)) // examples are made of whole characters
	for t := range core.All(d.New(src, core.Options{Trivia: true})) {
		if kind := d.Kinds[t.Kind]; t.Kind != core.KindEOF {
			label := Label{kind.Name, kind.Class, d.Codes[t.Code].Name, d.IsTrivia(t.Kind)}
			tokens = append(tokens, Token{label, src.Slice(t.Span)})
		}
	}
	return tokens
}
