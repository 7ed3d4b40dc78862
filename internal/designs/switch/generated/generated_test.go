package generated_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/designs/switch/codegen"
	"github.com/lexall/lexall/internal/tools/corpus"
	"github.com/lexall/lexall/langs"
)

func forEachDialect(t *testing.T, test func(t *testing.T, article, generated *core.Dialect)) {
	for _, article := range langs.All() {
		t.Run(article.Name, func(t *testing.T) {
			generated, err := langs.WithDesign(article, core.DesignSwitch)
			require.NoError(t, err)
			test(t, article, generated)
		})
	}
}

func TestCodeIsUpToDate(t *testing.T) {
	forEachDialect(t, func(t *testing.T, article, _ *core.Dialect) {
		fresh, err := codegen.ForDialect(article, article.Name)
		require.NoError(t, err)
		stored, err := os.ReadFile(filepath.Join(article.Name, "lexer.go"))
		require.NoError(t, err)
		assert.True(t, string(fresh) == string(stored), "stale: run go generate ./internal/designs/switch/generated")
	})
}

// fillAll gathers all tokens, in batches of the given size.
func fillAll(lexer core.Lexer, size int) (tokens []core.Token) {
	for batch := make([]core.Token, size); len(tokens) == 0 || tokens[len(tokens)-1].Kind != core.KindEOF; {
		tokens = append(tokens, batch[:core.Fill(lexer, batch)]...)
	}
	return tokens
}

func TestBatchesHaveTheArticlesTokens(t *testing.T) {
	forEachDialect(t, func(t *testing.T, article, generated *core.Dialect) {
		src, err := corpus.Generate(article, 50_000, 1)
		require.NoError(t, err)
		for _, options := range []core.Options{{}, {Trivia: true}} {
			want := fillAll(article.New(src, options), 1)
			for _, size := range []int{1, 7, 4096} {
				lexer := generated.New(src, options)
				assert.Zero(t, core.Fill(lexer, nil))
				require.Equal(t, want, fillAll(lexer, size))
				assert.Equal(t, want[len(want)-1], lexer.Next(), "EOF comes again")
			}
		}
	})
}

func TestOnlyTheLexerIsAllocated(t *testing.T) {
	forEachDialect(t, func(t *testing.T, article, generated *core.Dialect) {
		src, err := corpus.Generate(article, 10_000, 1)
		require.NoError(t, err)
		assert.LessOrEqual(t, testing.AllocsPerRun(3, func() {
			for lexer := generated.New(src, core.Options{}); lexer.Next().Kind != core.KindEOF; {
			}
		}), 1.0)
	})
}
