package kaleidoscope_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lexall/lexall/langs/internal/langtest"
	"github.com/lexall/lexall/langs/kaleidoscope"
)

func TestDialect(t *testing.T) { langtest.Run(t, kaleidoscope.Dialect) }

func TestArticleFormat(t *testing.T) {
	assert.Equal(t, []string{
		`Keyword: "def"`,
		`Whitespace: " "`,
		`Identifier: "x"`,
		`Special Symbol: "("`,
		`Number: "3.0"`,
		`Operator: "*"`,
		`Error: "?"`,
	}, langtest.Article(t, kaleidoscope.Dialect, "def x(3.0*?"))
}

func TestHints(t *testing.T) {
	langtest.Hints(t, kaleidoscope.Dialect, map[string]string{
		"42.":   "a digit on both sides",
		"a < b": "only the operators",
	})
}
