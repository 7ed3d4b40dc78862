package qak_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lexall/lexall/langs/internal/langtest"
	"github.com/lexall/lexall/langs/qak"
)

func TestDialect(t *testing.T) { langtest.Run(t, qak.Dialect) }

func TestArticleFormat(t *testing.T) {
	assert.Equal(t, []string{
		"Identifier (1:0:2): é",
		"<= (1:2:4): <=",
		"Integer literal (1:4:6): 12",
		"Whitespace (1:6:7): \n",
		"( (2:7:8): (",
		"Boolean literal (2:8:12): true",
		"Character literal (2:12:15): 'c'",
		"Nothing literal (2:15:22): nothing",
		"Error (2:22:23): ~",
		"Comment (2:23:24): #",
	}, langtest.Article(t, qak.Dialect, "é<=12\n(true'c'nothing~#"))
}

func TestHints(t *testing.T) {
	langtest.Hints(t, qak.Dialect, map[string]string{
		"0x":   "hex digit",
		"1.5s": "the suffix 's'",
		"'ab'": "exactly one character",
		`"a`:   "on the same line",
	})
}
