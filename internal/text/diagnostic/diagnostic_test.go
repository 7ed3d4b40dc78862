package diagnostic_test

import (
	"errors"
	"io"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/grammar"
	"github.com/lexall/lexall/internal/text/diagnostic"
	"github.com/lexall/lexall/langs/aspl"
	"github.com/lexall/lexall/langs/brischeme"
	"github.com/lexall/lexall/langs/kaleidoscope"
	"github.com/lexall/lexall/langs/qak"
)

func source(t *testing.T, name, text string) *core.Source {
	src, err := core.NewSource(name, text)
	require.NoError(t, err)
	return src
}

func reportTo(w io.Writer, d *core.Dialect, src *core.Source, maxErrors int) (int, error) {
	reporter := diagnostic.NewReporter(w, d, src, maxErrors, false)
	for token := range core.All(d.New(src, core.Options{})) {
		if token.Kind == core.KindError {
			reporter.Add(token)
		}
	}
	return reporter.Close()
}

func report(t *testing.T, d *core.Dialect, text string) string {
	var out strings.Builder
	_, err := reportTo(&out, d, source(t, "f", text), 0)
	require.NoError(t, err)
	return out.String()
}

func TestMarksLineUp(t *testing.T) {
	for _, test := range []struct {
		name, text, shown string
		indent, marked    int
	}{
		{"tabs", "\tx\t@", "    x    @", 9, 1},
		{"CJK", `"日本" 語`, `"日本" 語`, 7, 2},
		{"emoji", "\"👩\u200d💻\" @", "\"👩\u200d💻\" @", 5, 1},
		{"a combining mark before", "\"e\u0301\" @", "\"e\u0301\" @", 4, 1},
		{"a combining mark at fault", "cafe\u0301", "cafe\u0301", 3, 1},
		{"an invisible character", "a\u200bb", `a\u200bb`, 1, 6},
		{"controls", "\"\x1b[2J\u202e\" @", `"\x1b[2J\u202e" @`, 16, 1},
		{"a byte-order mark", "\ufeffx @", "x @", 2, 1},
		{"CRLF", "a\r\nb @\r\nc", "b @", 2, 1},
		{"CR", "a\rb @\rc", "b @", 2, 1},
		{"an open comment", "a /* b\nc\n", "a /* b", 2, 4},
		{"a long line", strings.Repeat("a", 9999) + "@" + strings.Repeat("b", 9999),
			"…" + strings.Repeat("a", 40) + "@" + strings.Repeat("b", 59) + "…", 41, 1},
		{"a long wide line", `"` + strings.Repeat("日", 999) + `"@`, "…" + strings.Repeat("日", 49) + `"@`, 100, 1},
		{"a long span", strings.Repeat("@", 9999), strings.Repeat("@", 100) + "…", 0, 100},
	} {
		lines := strings.Split(report(t, aspl.Dialect, test.text), "\n")
		_, shown, _ := strings.Cut(lines[1], " | ")
		assert.Equal(t, test.shown, shown, test.name)
		assert.Equal(t, "   | "+strings.Repeat(" ", test.indent)+strings.Repeat("^", test.marked), lines[2], test.name)
	}
}

func TestHints(t *testing.T) {
	rules, err := grammar.Parse(source(t, "r.lex", "dialect r\nAnd operator \"&&\"\nNote comment /--.*/\n"), core.DesignTable)
	require.NoError(t, err)
	for _, test := range []struct {
		d          *core.Dialect
		text, hint string
	}{
		{aspl.Dialect, "“a", `this is U+201C LEFT DOUBLE QUOTATION MARK: use a plain "`},
		{aspl.Dialect, "’", "this is U+2019 RIGHT SINGLE QUOTATION MARK; aspl has no ' either"},
		{aspl.Dialect, "1 – 2", "this is U+2013 EN DASH: use a plain -"},
		{aspl.Dialect, "a；", "this is U+FF1B FULLWIDTH SEMICOLON: use a plain ;"},
		{aspl.Dialect, "a\u00a0b", "this is U+00A0 NO-BREAK SPACE: use a plain space"},
		{aspl.Dialect, "@\u200b", "this is U+200B ZERO WIDTH SPACE, which is invisible: delete it"},
		{aspl.Dialect, "\x1b[0m", "this starts a terminal's colour code: copy the text again without colours"},
		{aspl.Dialect, "# note", "# does not start a comment in aspl: use // or /*"},
		{qak.Dialect, `"a”`, `” (U+201D RIGHT DOUBLE QUOTATION MARK) does not close it: use a plain "`},
		{kaleidoscope.Dialect, "// Adds.", "// does not start a comment in kaleidoscope, which has no comments"},
		{brischeme.Dialect, "# note", "# does not start a comment in brischeme, which has no comments"},
		{brischeme.Dialect, "#yes", "the booleans are #t and #f"},
		{rules, "&", "did you mean &&?"},
		{rules, "//", "// does not start a comment in r: use --"},
	} {
		assert.Contains(t, report(t, test.d, test.text), "   = hint: "+test.hint+"\n")
	}
	assert.NotContains(t, report(t, aspl.Dialect, `"a # b" @`), "hint")
	assert.NotContains(t, report(t, kaleidoscope.Dialect, "&"), "hint")
}

func TestNeighboursMakeOneDiagnostic(t *testing.T) {
	assert.Equal(t, `f:1:1: error: unexpected characters "@$" [unexpected-character]
 1 | @$ @"
   | ^^
f:1:4: error: unexpected character '@' [unexpected-character]
 1 | @$ @"
   |    ^
f:1:5: error: this string is never closed [unterminated-string]
 1 | @$ @"
   |     ^
   = hint: close it with " on the same line
`, report(t, qak.Dialect, `@$ @"`))
	assert.Contains(t, report(t, brischeme.Dialect, "\t\t1"), `unexpected characters "\t\t": use spaces [`)
	assert.Contains(t, report(t, aspl.Dialect, strings.Repeat("é", 20)), `"éééééééééééééééé" and 4 more [`)
}

func TestLimit(t *testing.T) {
	for limit, want := range map[int]struct {
		shown int
		last  string
	}{0: {3, "^\n"}, 3: {3, "^\n"}, 1: {1, "f: 2 more errors not shown; --max-errors 0 shows all\n"}} {
		var out strings.Builder
		count, err := reportTo(&out, aspl.Dialect, source(t, "f", "@ @@ @"), limit)
		require.NoError(t, err)
		assert.Equal(t, 3, count)
		assert.Equal(t, want.shown, strings.Count(out.String(), ": error: "))
		assert.True(t, strings.HasSuffix(out.String(), want.last), out.String())
	}
}

func TestFailedWriteIsReported(t *testing.T) {
	reader, writer := io.Pipe()
	reader.Close()
	_, err := reportTo(writer, aspl.Dialect, source(t, "f", "@"), 0)
	assert.ErrorIs(t, err, io.ErrClosedPipe)
}

func TestNothingUnsafeIsPrintedRaw(t *testing.T) {
	const unsafe = "\x1b\x07\r\u009b\u202e\u2066"
	mistake := &core.Error{Code: unsafe, Message: unsafe, Hint: unsafe, Source: source(t, unsafe, unsafe)}
	for _, err := range []error{mistake, errors.New(unsafe), errors.Join(mistake, mistake)} {
		var out strings.Builder
		diagnostic.PrintError(&out, err, false)
		assert.Contains(t, out.String(), `\u202e`)
		assert.False(t, strings.ContainsAny(out.String(), unsafe), "%q", out.String())
	}
}
