package brischeme_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lexall/lexall/langs/brischeme"
	"github.com/lexall/lexall/langs/internal/langtest"
)

func TestDialect(t *testing.T) { langtest.Run(t, brischeme.Dialect) }

func TestArticleFormat(t *testing.T) {
	assert.Equal(t, []string{
		`TkLParen`,
		`TkDefine`,
		`TkWhitespace " "`,
		`TkIdent "foo"`,
		`TkPrimOp Plus`,
		`TkLit (LNum 7)`,
		`TkPrimOp Not`,
		`TkLit (LBool true)`,
		`TkLambda`,
		`TkRParen`,
		`TkLit (LNum 099999999999999999999)`,
		`TkEnd`,
	}, langtest.Article(t, brischeme.Dialect, "(define foo+007not#tlambda)099999999999999999999"))
}

func TestArticleFormatOfErrors(t *testing.T) {
	assert.Equal(t, []string{
		`LEX ERROR: Expected t or f but found é.`,
		`LEX ERROR: Expected valid character but found é.`,
		`LEX ERROR: Expected t or f but found end of input.`,
		`TkEnd`,
	}, langtest.Article(t, brischeme.Dialect, "#é#"))
}

func TestTabSaysToUseSpaces(t *testing.T) {
	assert.Contains(t, langtest.Errors(t, brischeme.Dialect, "\t")[0].Message, "use spaces")
}

func TestHints(t *testing.T) {
	langtest.Hints(t, brischeme.Dialect, map[string]string{
		"Limit":   "such as 'l'",
		"#yes":    "#t and #f",
		"; note":  "no comments",
		"(> a b)": "swap",
	})
}
