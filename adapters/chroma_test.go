package adapters_test

import (
	"testing"

	"github.com/alecthomas/chroma/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lexall/lexall/adapters"
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/grammar"
	"github.com/lexall/lexall/langs"
	"github.com/lexall/lexall/langs/qak"
)

func TestChromaTypesFollowClasses(t *testing.T) {
	next, err := adapters.Chroma(qak.Dialect).Tokenise(nil, "\ufeffx=(true 1\"s\"~#c")
	require.NoError(t, err)
	var types []chroma.TokenType
	for token := range next.Stdlib() {
		types = append(types, token.Type)
	}
	assert.Equal(t, []chroma.TokenType{
		chroma.Name, chroma.Operator, chroma.Punctuation, chroma.KeywordConstant, chroma.TextWhitespace,
		chroma.LiteralNumber, chroma.LiteralString, chroma.Error, chroma.Comment,
	}, types)
	assert.Equal(t, chroma.EOF, next(), "the end repeats")
}

func TestChromaKeepsTextAsChromasOwnLexersDo(t *testing.T) {
	reference := chroma.MustNewLexer(&chroma.Config{DotAll: true}, func() chroma.Rules {
		return chroma.Rules{"root": {{Pattern: ".", Type: chroma.Text}}}
	})
	rules, err := core.NewSource("single.lex", "dialect single\nAny identifier /(?s:.)/\n")
	require.NoError(t, err)
	cutsCRLF, err := grammar.Parse(rules, "")
	require.NoError(t, err)

	rapid.Check(t, func(t *rapid.T) {
		text := rapid.StringOf(rapid.RuneFrom([]rune("\r\n\"'/*#\\ a1é"))).Draw(t, "text")
		for _, options := range []*chroma.TokeniseOptions{nil, {State: "root"}, {State: "root", EnsureLF: true}} {
			want, err := chroma.Tokenise(reference, options, text)
			require.NoError(t, err)
			for _, d := range append(langs.All(), cutsCRLF) {
				got, err := chroma.Tokenise(adapters.Chroma(d), options, text)
				require.NoError(t, err)
				assert.Equal(t, chroma.Stringify(want...), chroma.Stringify(got...), d.Name)
			}
		}
	})
}

func TestChromaRefusesInvalidUTF8(t *testing.T) {
	_, err := adapters.Chroma(qak.Dialect).Tokenise(nil, "a\xff")
	assert.ErrorContains(t, err, "1:2: byte 0xFF")
}

func TestChromaRegistryFindsADialect(t *testing.T) {
	registry := chroma.NewLexerRegistry()
	lexer := registry.Register(adapters.Chroma(qak.Dialect))
	assert.Same(t, lexer, registry.Get("QAK"))
	assert.Same(t, lexer, registry.Match("main.qak"))
	assert.Nil(t, registry.Analyse("x"))
	lexer.SetAnalyser(func(string) float32 { return 1 })
	assert.Same(t, lexer, registry.Analyse("x"))
}
