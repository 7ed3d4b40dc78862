package conformance_test

import (
	"context"
	"fmt"
	"log"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lexall/lexall/conformance"
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/grammar"
	"github.com/lexall/lexall/langs/brischeme"
)

func TestGrade(t *testing.T) {
	d := brischeme.Dialect
	right := func(input string) (tokens []conformance.Token) {
		src, err := core.NewSource("input", input)
		if err != nil {
			panic(err)
		}
		for token := range core.All(d.New(src, core.Options{})) {
			at := src.Position(token.Start)
			tokens = append(tokens, conformance.Token{Kind: d.Kinds[token.Kind].Name, Text: src.Slice(token.Span), Line: at.Line, Col: at.Col})
		}
		return tokens
	}
	assert.NoError(t, conformance.Grade(d, right, conformance.GradeOptions{Strict: true}))

	takesTabs := func(input string) []conformance.Token { return right(strings.ReplaceAll(input, "\t", " ")) }
	assert.ErrorContains(t, conformance.Grade(d, takesTabs, conformance.GradeOptions{}), `input   "\t"`)
}

func TestGradeContextEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	_, err := conformance.GradeContext(ctx, brischeme.Dialect, func(string) []conformance.Token {
		cancel()
		return nil
	}, conformance.GradeOptions{})
	assert.ErrorIs(t, err, context.Canceled)
}

func ExampleGradeContext() {
	rules, err := core.NewSource("words.lex", "dialect words\nSpace whitespace / +/\nWord identifier /[a-z]+/")
	if err != nil {
		log.Fatal(err)
	}
	words, err := grammar.Parse(rules, "")
	if err != nil {
		log.Fatal(err)
	}
	// This lexer passes over what it does not know, where it should report an Error.
	lex := func(input string) (tokens []conformance.Token) {
		for _, word := range regexp.MustCompile(`[a-z]+`).FindAllString(input, -1) {
			tokens = append(tokens, conformance.Token{Kind: "Word", Text: word})
		}
		return tokens
	}
	scores, err := conformance.GradeContext(context.Background(), words, lex, conformance.GradeOptions{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(scores.OK, scores.Topics["identifiers"], scores.Topics["errors"])
	// Output: false 10 0
}
