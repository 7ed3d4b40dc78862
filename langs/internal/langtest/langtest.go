// Package langtest holds the checks that each dialect's tests share.
package langtest

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/conformance"
	"github.com/lexall/lexall/core"
)

// Run checks what must hold of every built-in dialect. It is called from the
// dialect's own folder.
func Run(t *testing.T, d *core.Dialect) {
	hello, mistakes := example(t, d, "hello"), example(t, d, "mistakes")

	t.Run("conforms", func(t *testing.T) {
		result := conformance.Run(d)
		assert.Positive(t, result.Cases)
		for _, failure := range result.Failures {
			t.Error(failure)
		}
	})

	t.Run("cases cover every kind and code", func(t *testing.T) {
		seen := map[string]bool{}
		for _, c := range conformance.Cases(d.Name) {
			for _, token := range c.Tokens {
				seen[token.Kind], seen[token.Code] = true, true
			}
		}
		for kind, info := range d.Kinds {
			assert.True(t, seen[info.Name] || d.IsTrivia(core.Kind(kind)), info.Name)
		}
		for _, info := range d.Codes {
			// With a recycler for anything, no character is unexpected.
			assert.True(t, seen[info.Name] || info == d.Codes[core.UnexpectedCharacter], info.Name)
		}
	})

	t.Run("only the example of mistakes has any", func(t *testing.T) {
		assert.Empty(t, Errors(t, d, hello))
		assert.NotEmpty(t, Errors(t, d, mistakes))
	})

	t.Run("allocates nothing per token", func(t *testing.T) {
		src := Source(t, strings.Repeat(hello, 20)+mistakes)
		allocations := testing.AllocsPerRun(5, func() {
			for lexer := d.New(src, core.Options{}); lexer.Next().Kind != core.KindEOF; {
			}
		})
		assert.LessOrEqual(t, allocations, 1.0, "the lexer itself is the one allocation")
	})
}

func example(t *testing.T, d *core.Dialect, name string) string {
	text, err := os.ReadFile(filepath.Join("..", "..", "examples", name+d.Extensions[0]))
	require.NoError(t, err)
	return string(text)
}

// Source wraps text, which must be UTF-8.
func Source(t *testing.T, text string) *core.Source {
	t.Helper()
	src, err := core.NewSource("test", text)
	require.NoError(t, err)
	return src
}

// Article gives the lines that d's article format has for text, with trivia.
func Article(t *testing.T, d *core.Dialect, text string) (lines []string) {
	t.Helper()
	src := Source(t, text)
	for token := range core.All(d.New(src, core.Options{Trivia: true})) {
		if line := d.AppendArticle(nil, src, token); len(line) > 0 {
			lines = append(lines, string(line))
		}
	}
	return lines
}

// Errors gives the mistakes in text.
func Errors(t *testing.T, d *core.Dialect, text string) (found []*core.Error) {
	t.Helper()
	src := Source(t, text)
	for token := range core.All(d.New(src, core.Options{})) {
		if token.Kind == core.KindError {
			var err *core.Error
			require.ErrorAs(t, d.Err(src, token), &err)
			found = append(found, err)
		}
	}
	return found
}

// Hints checks that each text has one mistake, whose hint holds the given words.
func Hints(t *testing.T, d *core.Dialect, wordsByText map[string]string) {
	t.Helper()
	for text, words := range wordsByText {
		found := Errors(t, d, text)
		require.Len(t, found, 1, "%q", text)
		assert.Contains(t, found[0].Hint, words, "%q", text)
	}
}
