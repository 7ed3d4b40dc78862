package core_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lexall/lexall/core"
)

// The characters make more ranges than a set tests by the word, and include the
// ends of ASCII.
func TestMatchRunEndsWhereTheSetDoes(t *testing.T) {
	characters := []rune("\x00 !0abcegikz\x7Fé😀")
	rapid.Check(t, func(t *rapid.T) {
		members := rapid.SliceOfN(rapid.SampledFrom(characters), 1, 20).Draw(t, "members")
		text := rapid.StringOfN(rapid.SampledFrom(members), 0, 30, -1).Draw(t, "run") +
			rapid.StringOf(rapid.SampledFrom(characters)).Draw(t, "rest")
		src, err := core.NewSource("test", text)
		require.NoError(t, err)

		cursor := core.NewCursor(src, nil)
		matched := cursor.MatchRun(core.NewCharSet("members", func(r rune) bool { return strings.ContainsRune(string(members), r) }))
		rest := strings.TrimLeft(text, string(members))
		require.Equal(t, strings.TrimSuffix(text, rest), cursor.Lexeme())
		require.Equal(t, rest != text, matched)
		require.Equal(t, append([]rune(rest), core.EndOfInput)[0], cursor.Peek())
	})
}
