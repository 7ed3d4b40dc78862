package trace_test

import (
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
	"github.com/lexall/lexall/internal/tools/trace"
	"github.com/lexall/lexall/langs"
)

func open(t *testing.T, name string, design core.Design, text string) (*core.Dialect, *core.Source) {
	t.Helper()
	dialect, err := langs.Open(name, design)
	require.NoError(t, err)
	src, err := core.NewSource("test", text)
	require.NoError(t, err)
	return dialect, src
}

func draw(t *testing.T, name string, design core.Design, text string, width int) string {
	t.Helper()
	dialect, src := open(t, name, design, text)
	var out strings.Builder
	require.NoError(t, trace.WriteText(&out, dialect, src, trace.Steps(dialect, src, false), trace.TextOptions{Width: width}))
	return out.String()
}

func TestStepsAreInEachDesignsOwnTerms(t *testing.T) {
	for _, test := range []struct {
		lang   string
		design core.Design
		text   string
		want   []string // the successful steps up to the first token
	}{
		{"aspl", "article", " if", []string{`case white space " "`, `skip Whitespace " "`, `case default: letter "i"`, `match letter or digit run "f"`, `lookup keywords "if"`, `emit If "if"`}},
		{"aspl", "article", "1.x", []string{`case default: digit "1"`, `peek '.' "1"`, `peek 'x', 1 further on "1"`, `emit Number "1"`}},
		{"kaleidoscope", "article", "42", []string{`try numbers "42"`, `emit Number "42"`}},
		{"brischeme", "article", "#t", []string{`state initial ""`, `state boolean "#"`, `emit Bool "#t"`}},
		{"qak", "article", "0x1", []string{`match "0x" "0x"`, `match hex digit run "1"`, `emit IntegerLiteral "0x1"`}},
		{"greedy", "article", "ab+", []string{`leftover  "a"`, `leftover  "ab"`, `try Plus "+"`, `recycle Identifier "ab"`, `emit Identifier "ab"`}},
		{"aspl", "longest", "if", []string{`try If "if"`, `try Identifier "if"`, `emit If "if"`}},
		{"aspl", "table", "1.x", []string{`state Number "1"`, `state  "1."`, `backup Number "1"`, `emit Number "1"`}},
	} {
		dialect, src := open(t, test.lang, test.design, test.text)
		var got []string
		for step := range trace.Steps(dialect, src, false) {
			if step.OK {
				got = append(got, fmt.Sprintf("%s %s %q", step.Event, step.Name, src.Slice(step.Span)))
			}
			if step.Event == trace.EventEmit {
				break
			}
		}
		assert.Equal(t, test.want, got, "%s under %s", test.lang, test.design)
	}
}

var awkward = "\ufeffx1 >= 1. 名前\t\"a\\\"b\x1b[31m\u202e\" // é\u0301\u200b 👩‍👩‍👧\r\n'ab' 0x #t\r" + strings.Repeat("長い1", 30) + "\n\n/* open"

func TestTracingChangesNoTokenAndTextFits(t *testing.T) {
	for _, builtIn := range langs.All() {
		for _, design := range langs.Designs(builtIn) {
			if !design.Traced() {
				continue
			}
			dialect, src := open(t, builtIn.Name, design, awkward)
			for _, trivia := range []bool{false, true} {
				var emitted []core.Token
				for step := range trace.Steps(dialect, src, trivia) {
					if step.Event == trace.EventEmit {
						emitted = append(emitted, step.Token)
					}
				}
				assert.Equal(t, slices.Collect(core.All(dialect.New(src, core.Options{Trivia: trivia}))), emitted)
			}
			for _, width := range []int{50, 80} {
				for line := range strings.SplitSeq(draw(t, builtIn.Name, design, awkward, width), "\n") {
					require.LessOrEqual(t, display.Width(line), width, line)
					require.False(t, strings.ContainsFunc(line, display.IsUnsafe), "%q", line)
				}
			}
		}
	}
}

func TestTextMarksLeftovers(t *testing.T) {
	text := draw(t, "greedy", "", "2 + num >= 5", 80)
	assert.Contains(t, text, "\n    ***^        leftover  \"num\" is set aside\n")
	assert.Contains(t, text, "\n        ~~^     try       yes: MoreThanOrEqual, length 2\n        ~^      try       yes: MoreThan, length 1\n")
}

func TestCaretStandsUnderWideCharacters(t *testing.T) {
	assert.Contains(t, draw(t, "qak", "", "名前+", 80), "\n    ~^   emit      Plus \"+\"\n")
}

func TestALongLineScrolls(t *testing.T) {
	text := draw(t, "greedy", "", strings.Repeat("+ ", 50)+"/*"+strings.Repeat("-", 50)+"*/", 80)
	assert.Contains(t, text, `
+ + /*-------------------   1:101
`)
	assert.Contains(t, text, `
    ~~~~~~~~~~~~~~~~~~~~~…  emit      Comment "/*----------------------"…
`)
}

func TestJSON(t *testing.T) {
	dialect, src := open(t, "brischeme", "", "7")
	var out strings.Builder
	require.NoError(t, trace.WriteJSON(&out, dialect, src, trace.Steps(dialect, src, false)))
	var steps []json.RawMessage
	require.NoError(t, json.Unmarshal([]byte(out.String()), &steps))
	require.Len(t, steps, 5)
	assert.JSONEq(t, `{"event":"state","offset":1,"start":0,"name":"number","ok":true,"examined":2,"at":`+
		placeOf(t, "langs/brischeme/lexer.go", `"number", true)`)+`}`, string(steps[1]))
	assert.JSONEq(t, `{"event":"emit","offset":1,"start":0,"name":"Num","ok":true,"examined":2,"at":`+
		placeOf(t, "langs/brischeme/lexer.go", ") Next() ")+`,"token":
		{"file":"test","kind":"Num","class":"number","text":"7","start":0,"end":1,"line":1,"col":1,"end_line":1,"end_col":2,"value":7}}`, string(steps[2]))
}

// placeOf finds text in a file of the checkout.
func placeOf(t *testing.T, file, text string) string {
	code, err := os.ReadFile("../../../" + file)
	require.NoError(t, err)
	before, _, found := strings.Cut(string(code), text)
	require.True(t, found, text)
	return fmt.Sprintf(`{"file":%q,"line":%d}`, file, 1+strings.Count(before, "\n"))
}

type closedWriter struct{}

var errClosed = errors.New("closed")

func (closedWriter) Write([]byte) (int, error) { return 0, errClosed }

func TestWritersStreamAndStopAtAFailedWrite(t *testing.T) {
	const tokens = 10_000
	dialect, src := open(t, "aspl", "", strings.Repeat(";", tokens))
	taken := 0
	steps := func(yield func(trace.Step) bool) {
		for step := range trace.Steps(dialect, src, false) {
			if taken++; !yield(step) {
				return
			}
		}
	}
	assert.ErrorIs(t, trace.WriteJSON(closedWriter{}, dialect, src, steps), errClosed)
	assert.ErrorIs(t, trace.WriteText(closedWriter{}, dialect, src, steps, trace.TextOptions{Width: 80}), errClosed)
	assert.Less(t, taken, tokens/10)
}
