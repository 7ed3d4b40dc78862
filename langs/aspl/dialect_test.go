package aspl_test

import (
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lexall/lexall/langs/aspl"
	"github.com/lexall/lexall/langs/internal/langtest"
)

func TestDialect(t *testing.T) { langtest.Run(t, aspl.Dialect) }

func TestArticleFormat(t *testing.T) {
	assert.Equal(t, []string{
		`Token{TOKEN_VAR, 'var'}`,
		`Token{TOKEN_WHITESPACE, ' '}`,
		`Token{TOKEN_IDENTIFIER, 'a'}`,
		`Token{TOKEN_BANG_EQUAL, '!='}`,
		`Token{TOKEN_STRING, '"it's"'}`,
		`Token{TOKEN_ERROR, '@'}`,
		`Token{TOKEN_COMMENT, '//'}`,
		`Token{TOKEN_EOF, ''}`,
	}, langtest.Article(t, aspl.Dialect, `var a!="it's"@//`))
}

func TestHints(t *testing.T) {
	langtest.Hints(t, aspl.Dialect, map[string]string{
		"a & b": "&&",
		"a | b": "||",
		"'":     "double quotes",
		"/* a":  "*/",
		`"a`:    `close it with "`,
	})
}
