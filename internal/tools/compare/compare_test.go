package compare_test

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
	"github.com/lexall/lexall/internal/tools/compare"
	"github.com/lexall/lexall/langs"
	"github.com/lexall/lexall/langs/aspl"
	"github.com/lexall/lexall/langs/greedy"
	"github.com/lexall/lexall/langs/qak"
)

func comparing(t *testing.T, text string, dialects ...*core.Dialect) compare.Comparison {
	t.Helper()
	src, err := core.NewSource("test", text)
	require.NoError(t, err)
	return compare.Comparison{Source: src, Dialects: dialects}
}

func rows(c compare.Comparison) (summary []string) {
	for row := range c.Rows() {
		summary = append(summary, c.Source.Slice(row.Span)+":"+string(row.Difference))
	}
	return summary
}

func TestRows(t *testing.T) {
	c := comparing(t, "\ufeffx1 + if //c", aspl.Dialect, greedy.Dialect)
	assert.Equal(t, []string{"x:cut", "1:cut", "+:same", "if:class"}, rows(c))
	c.Trivia = true
	assert.Equal(t, []string{"x:cut", "1:cut", " :same", "+:same", " :same", "if:class", " :same", "//c:same"}, rows(c))
	c.OnlyDifferences = true
	assert.Equal(t, []string{"x:cut", "1:cut", "if:class"}, rows(c))
	assert.Empty(t, rows(comparing(t, "", aspl.Dialect)))
}

func TestText(t *testing.T) {
	var out strings.Builder
	require.NoError(t, comparing(t, "名前 1.", aspl.Dialect, qak.Dialect).WriteText(&out, 80, false))
	assert.Equal(t, `  at   text  aspl    qak
! 1:1  名    Error   Identifier
! 1:2  前    Error   └
! 1:4  1     Number  FloatLiteral
! 1:5  .     Dot     └

! cut differently   ~ classed differently
Error 1:1 aspl: unexpected character '名'
Error 1:2 aspl: unexpected character '前'
`, out.String())
}

func TestTextFitsAndLosesNoDialect(t *testing.T) {
	c := comparing(t, "(>= \x1b[31m\u202e\n"+strings.Repeat("abc", 40)+" \"長い長い\")", langs.All()...)
	for width := 42; width <= 120; width++ {
		var out strings.Builder
		require.NoError(t, c.WriteText(&out, width, false))
		headings := ""
		for line := range strings.SplitSeq(out.String(), "\n") {
			require.LessOrEqual(t, display.Width(line), width, line)
			require.False(t, strings.ContainsFunc(line, display.IsUnsafe), "%q", line)
			if strings.HasPrefix(line, "  at") {
				headings += line
			}
		}
		require.Regexp(t, "aspl.*kaleido.*brische.*qak.*greedy", headings)
	}
}

func TestMarkdownKeepsTextAsText(t *testing.T) {
	var out strings.Builder
	require.NoError(t, comparing(t, "|<", aspl.Dialect, qak.Dialect).WriteMarkdown(&out))
	assert.Equal(t, `| At | Text | Differs | aspl | qak |
| --- | --- | --- | --- | --- |
| 1:1 | \| | class | Error (unexpected-character) | Or |
| 1:2 | \< |  | Less | Less |
`, out.String())
}

func TestJSONGivesEachTokenOnce(t *testing.T) {
	var out strings.Builder
	require.NoError(t, comparing(t, "--\u009b", aspl.Dialect, qak.Dialect).WriteJSON(&out))
	assert.NotContains(t, out.String(), "\u009b")
	type token struct{ Kind, Text string }
	var report struct {
		Dialects []string
		Rows     []struct{ Tokens []*token }
	}
	require.NoError(t, json.Unmarshal([]byte(out.String()), &report))
	assert.Equal(t, []string{"aspl", "qak"}, report.Dialects)
	require.Len(t, report.Rows, 3)
	assert.Equal(t, []*token{{"MinusMinus", "--"}, {"Minus", "-"}}, report.Rows[0].Tokens)
	assert.Equal(t, []*token{nil, {"Minus", "-"}}, report.Rows[1].Tokens)
}
