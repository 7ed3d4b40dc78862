package trace_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/internal/text/display"
	"github.com/lexall/lexall/internal/tools/trace"
)

const layeredRules = `dialect layered
indentation End
brackets Open Close
End      whitespace   "\n"
Space    whitespace   / +/
Comment  comment      nested "<" ">"
Name     identifier   /[a-z]/
Open     punctuation  "(" -> push main
Close    punctuation  ")" -> pop
Quote    string       "'" -> push text
mode text
Text     string       /[a-z]+/
Quote    string       "'" -> pop
`

func layered(t *testing.T) string {
	path := filepath.Join(t.TempDir(), "layered.lex")
	require.NoError(t, os.WriteFile(path, []byte(layeredRules), 0o600))
	return path
}

func asJSON(t *testing.T, rules, text string) string {
	dialect, src := open(t, rules, "table", text)
	var out strings.Builder
	require.NoError(t, trace.WriteJSON(&out, dialect, src, trace.Steps(dialect, src, false)))
	return out.String()
}

func TestModesNestingAndLevelsAreShown(t *testing.T) {
	const text = "a\n  ('b')<<>>"
	drawn := draw(t, layered(t), "table", text, 80)
	for _, want := range []string{
		`level +widths 0 2\n.*bracket +open, depth 1\n.*emit +Indent ""\n.*emit +Open "\("\n`,
		`mode +push text, depth 3: main › main › text\n`,
		`2:5 +in main › main › text\n`,
		`mode +pop to main, depth 1: main\n`,
		`nest +open, depth 2\n.*nest +close, depth 1\n`,
	} {
		assert.Regexp(t, want, drawn)
	}
	written := asJSON(t, layered(t), text)
	for _, want := range []string{
		`"name":"push text","ok":true,"mode":"text","depth":3,"stack":\["main","main","text"\]`,
		`"name":"Text","ok":true,"state":\d+,"mode":"text"`,
		`"event":"level".*"depth":2,"levels":\[0,2\]`,
		`"event":"nest".*"name":"close","ok":true,"depth":0`,
	} {
		assert.Regexp(t, want, written)
	}
}

func TestADeepStackIsShownByItsInnerEnd(t *testing.T) {
	text := strings.Repeat("(", 500) + "'"
	drawn := draw(t, layered(t), "table", text, 60)
	assert.Regexp(t, `depth 502:\s+… › (main › )+text\n`, drawn)
	for line := range strings.SplitSeq(drawn, "\n") {
		require.LessOrEqual(t, display.Width(line), 60, line)
	}
	assert.Contains(t, asJSON(t, layered(t), text), `"depth":502,"stack":[`+strings.Repeat(`"main",`, 15)+`"text"]`)
}
