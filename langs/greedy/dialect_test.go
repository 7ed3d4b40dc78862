package greedy_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lexall/lexall/langs/greedy"
	"github.com/lexall/lexall/langs/internal/langtest"
)

func TestDialect(t *testing.T) { langtest.Run(t, greedy.Dialect) }

func TestArticleFormat(t *testing.T) {
	assert.Equal(t, []string{
		`Identifier(text: "é", index: 0, line: 1, col: 1)`,
		`String(text: "\"\\\"\"", index: 2, line: 1, col: 2)`,
		"Space(text: \"\n\", index: 6, line: 1, col: 6)",
		`Error(text: "1.", index: 7, line: 2, col: 1)`,
	}, langtest.Article(t, greedy.Dialect, `é"\""`+"\n1."))
}

func TestHints(t *testing.T) {
	langtest.Hints(t, greedy.Dialect, map[string]string{
		"0x":   "hex digit",
		"1.":   "decimal point",
		"/* a": "*/",
		`"a`:   `close it with "`,
	})
}
