package conformance_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lexall/lexall/conformance"
	"github.com/lexall/lexall/core"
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
