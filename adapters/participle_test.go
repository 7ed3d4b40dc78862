package adapters_test

import (
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/alecthomas/participle/v2"
	"github.com/alecthomas/participle/v2/lexer"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lexall/lexall/adapters"
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/aspl"
	"github.com/lexall/lexall/langs/kaleidoscope"
)

type namedToken struct {
	symbol, text string
	at           lexer.Position
}

func lexAll(t require.TestingT, definition lexer.Definition, text string) (named []namedToken) {
	lex, err := definition.Lex("a.kl", strings.NewReader(text))
	require.NoError(t, err)
	tokens, err := lexer.ConsumeAll(lex)
	require.NoError(t, err)
	for _, token := range tokens {
		named = append(named, namedToken{lexer.SymbolsByRune(definition)[token.Type], token.Value, token.Pos})
	}
	return named
}

func TestParticipleAgreesWithParticiplesOwnLexer(t *testing.T) {
	reference := lexer.MustSimple([]lexer.SimpleRule{
		{Name: "Whitespace", Pattern: `\s+`}, {Name: "Identifier", Pattern: `\pL+`}, {Name: "Plus", Pattern: `\+`},
	})
	adapted := adapters.Participle(kaleidoscope.Dialect, core.Options{Trivia: true})
	rapid.Check(t, func(t *rapid.T) {
		pieces := rapid.SliceOf(rapid.SampledFrom([]string{"a", "é", "語", "+", " ", "\t", "\n", "\r\n"}))
		text := strings.Join(pieces.Draw(t, "pieces"), "")
		assert.Equal(t, lexAll(t, reference, text), lexAll(t, adapted, text))
	})
}

func TestParticipleSkipsAMarkAndCountsALoneCR(t *testing.T) {
	assert.Equal(t, []namedToken{
		{"Identifier", "a", lexer.Position{Filename: "a.kl", Offset: 3, Line: 1, Column: 1}},
		{"EOF", "", lexer.Position{Filename: "a.kl", Offset: 5, Line: 2, Column: 1}},
	}, lexAll(t, adapters.Participle(kaleidoscope.Dialect, core.Options{}), "\ufeffa\r"))
}

type names struct {
	Names []string `parser:"@Identifier* EOF"`
}

func TestParticipleElidesTrivia(t *testing.T) {
	definition := adapters.Participle(aspl.Dialect, core.Options{Trivia: true})
	parser := participle.MustBuild[names](participle.Lexer(definition), participle.Elide("Whitespace", "Comment"))
	parsed, err := parser.ParseBytes("", []byte("a /* b */ c"))
	require.NoError(t, err)
	assert.Equal(t, []string{"a", "c"}, parsed.Names)
}

func TestParticipleErrorsServeBothLibraries(t *testing.T) {
	parser := participle.MustBuild[names](participle.Lexer(adapters.Participle(aspl.Dialect, core.Options{})))
	for text, code := range map[string]string{"a\n \"b": "unterminated-string", "a\n \xff": "invalid-utf8"} {
		_, err := parser.ParseString("a.aspl", text)
		require.Implements(t, (*participle.Error)(nil), err)
		assert.Equal(t, lexer.Position{Filename: "a.aspl", Offset: 3, Line: 2, Column: 2}, err.(participle.Error).Position())
		assert.ErrorAs(t, err, new(*lexer.Error))
		var mistake *core.Error
		require.ErrorAs(t, err, &mistake)
		assert.Equal(t, code, mistake.Code)
	}
	_, err := parser.Parse("", iotest.ErrReader(io.ErrClosedPipe))
	assert.ErrorIs(t, err, io.ErrClosedPipe)
}
