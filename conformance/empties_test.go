package conformance_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/conformance"
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs"
)

type repeating core.Token

func (r repeating) Next() core.Token { return core.Token(r) }

func TestOnlyDeclaredTokensMayBeEmptyAndNotForEver(t *testing.T) {
	python, err := langs.Open("python", "")
	require.NoError(t, err)
	src, err := core.NewSource("test", "a\n   b\n c")
	require.NoError(t, err)
	require.NoError(t, conformance.CheckLaws(python, src))
	for name, want := range map[string]string{"Name": "token 1, at bytes 0 to 0, is empty", "Indent": "one empty token more than"} {
		kind, _ := python.KindNamed(name)
		wrong := *python
		wrong.New = func(*core.Source, core.Options) core.Lexer { return repeating{Kind: kind} }
		assert.ErrorContains(t, conformance.CheckLaws(&wrong, src), want)
	}
}
