package grade

import (
	"context"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs"
)

func TestOutputsAreJudged(t *testing.T) {
	for _, c := range []struct{ dialect, input, output, problem string }{
		{"aspl", "1", `{"kind":"number","text":"1","line":null,"value":1}` + "\r\n\r\n", ""},
		{"aspl", "1", `{"kind":"number","text":"1","end":2}`, "has end 2, expected 1"},
		{"aspl", "1", `{"kind":"number"}`, `got no "text"`},
		{"aspl", "1", `{"kind":"number","text":1}`, `"text" is no string`},
		{"aspl", "1", `{"type":"number"}`, `no "kind"`},
		{"aspl", "1", "\x1b[31mhello", `neither a JSON object nor in the article's format: \x1b[31mhello`},
		{"aspl", "1", `{"kind":"EOF"}` + "\n" + `{"kind":"Number","text":"1"}`, "got EOF"},
		{"aspl", "@!", `{"kind":"Error","text":"@!"}`, `expected Error "@"`},
		{"aspl", "\"'}\n\"", "Token{TOKEN_STRING, '\"'}\n\"'}\nToken{TOKEN_EOF, ''}\n", ""},
		{"aspl", "!=", "Token{TOKEN_BANG, '!'}\n", "expected TOKEN_BANG_EQUAL"},
		{"kaleidoscope", "def(3", "Keyword: \"def\"\nSpecial Symbol: \"(\"\nNumber: \"3.0\"\n", ""},
		{"kaleidoscope", "def", `Identifier: "def"`, "expected Keyword"},
		{"brischeme", "007+#t$", "TkLit (LNum 7)\nTkPrimOp Plus\nTkLit (LBool true)\nLEX ERROR: no.\nTkEnd\n", ""},
		{"brischeme", "#t", "TkLit (LBool false)", `expected Bool "true"`},
		{"brischeme", "+", "TkPrimOp Minus", "expected Plus"},
		{"qak", "(\n1", "( (1:0:1): (\nInteger literal (2:2:3): 1\n", ""},
		{"qak", "\n1", "Integer literal (1:1:2): 1\n", "has line 1, expected 2"},
		{"greedy", `"\\"`, `String(text: "\"\\\\\"", index 0, line: 1, col: 1)`, ""},
		{"greedy", "1 ", `Number(text: "1", index: 0, line: 1, col: 1)`, "expected Space"},
	} {
		d, err := langs.Open(c.dialect, "")
		require.NoError(t, err)
		ref, err := newReference(d)
		require.NoError(t, err)
		v := (&Grader{reference: ref}).judge(c.input, parseOutput(c.output, ref.article.format))
		assert.Equal(t, c.problem != "", v.failed(), "%s: %s", c.output, v.problem)
		assert.Contains(t, v.problem, c.problem)
	}
}

func TestExitStatusIsJudged(t *testing.T) {
	ref, err := newReference(langs.All()[0])
	require.NoError(t, err)
	const name, mistake = `{"kind":"Identifier","text":"a"}` + "\n", `{"kind":"Error"}` + "\n"
	for _, c := range []struct {
		stop          bool
		input, output string
		fails         bool
	}{
		{false, "a", name, true},
		{false, "a@", name + mistake, false},
		{false, "a@", name, true},
		{true, "a@a", name, false},
		{true, "a@a", "", false},
		{true, "a@a", name + "line 1: what is @?", false},
		{true, "a a@", name, true},
		{true, "a", name, true},
	} {
		out := parseOutput(c.output, nil)
		out.exit = "exit status 1"
		v := (&Grader{reference: ref, options: Options{StopAtError: c.stop}}).judge(c.input, out)
		assert.Equal(t, c.fails, v.failed(), "%+v: %s", c, v.problem)
	}
}

func TestEveryArticleFormatReadsBack(t *testing.T) {
	for _, d := range langs.All() {
		grader, err := New(d, Options{Strict: true})
		require.NoError(t, err)
		result, err := grader.Grade(t.Context(), func(_ context.Context, input string) (Output, error) {
			src, err := core.NewSource("input", input)
			if err != nil {
				return Output{}, err
			}
			var printed []byte
			for token := range core.All(d.New(src, core.Options{})) {
				printed = append(d.AppendArticle(printed, src, token), '\n')
			}
			return parseOutput(string(printed), articleOf(d).format), nil
		})
		require.NoError(t, err)
		assert.Empty(t, result.Failures, d.Name)
	}
}
