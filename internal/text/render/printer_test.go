package render

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/aspl"
)

func printed(t *testing.T, options Options, texts ...string) string {
	var out strings.Builder
	printer := NewPrinter(&out, options)
	for _, text := range texts {
		src, err := core.NewSource("a.aspl", text)
		require.NoError(t, err)
		require.NoError(t, printer.Begin(aspl.Dialect, src))
		for token := range core.All(aspl.New(src, core.Options{})) {
			require.NoError(t, printer.Print(token))
		}
	}
	require.NoError(t, printer.Close())
	return out.String()
}

func TestJSONLines(t *testing.T) {
	assert.Equal(t, `{"file":"a.aspl","kind":"Number","class":"number","text":"3.5","start":0,"end":3,"line":1,"col":1,"end_line":1,"end_col":4,"value":3.5}
{"file":"a.aspl","kind":"Error","class":"error","text":"@","start":4,"end":5,"line":2,"col":1,"end_line":2,"end_col":2,"error":{"code":"unexpected-character","message":"unexpected character '@'"}}
{"file":"a.aspl","kind":"EOF","class":"eof","text":"","start":5,"end":5,"line":2,"col":2,"end_line":2,"end_col":2}
`, printed(t, Options{Format: "jsonl"}, "3.5\n@"))
}

func TestJSONIsOneArrayThatKeepsAnyText(t *testing.T) {
	const text = "\"\\\x00\x1b\u009b\u202e😀\r\n\""
	out := printed(t, Options{Format: "json"}, text, "x")
	var tokens []struct{ Text string }
	require.NoError(t, json.Unmarshal([]byte(out), &tokens))
	assert.Equal(t, []struct{ Text string }{{text}, {""}, {"x"}, {""}}, tokens)
	assert.False(t, strings.ContainsAny(out, "\x1b\u009b\u202e"))
	assert.JSONEq(t, "[]", printed(t, Options{Format: "json"}))
}

func TestArticleFormatEscapesOnlyOnATerminal(t *testing.T) {
	assert.Contains(t, printed(t, Options{Format: "article"}, "\x1b"), "Token{TOKEN_ERROR, '\x1b'}")
	assert.Contains(t, printed(t, Options{Format: "article", Terminal: true}, "\x1b"), `Token{TOKEN_ERROR, '\x1b'}`)
}
