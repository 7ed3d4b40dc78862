package dialects

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/kaleidoscope"
)

var kaleidoscopeEntry = Entry{
	Dialect: kaleidoscope.Dialect,
	Opening: `extern sqrt(x);

def área(r) (3.14 * r * r);

if área(2) % 2 then 1 else 0.5;
`,
	Summary: "A list of functions, written by hand: the first that gives a token wins.",
	Shape: Shape{
		"unit":     {{1, "def {name}({parameters})\n    if {expr} then {expr}\n    else {expr};\n\n"}},
		"atom":     {{62, "{name}"}, {8, "{decimal}"}, {30, "{integer}"}},
		"operator": oneOf("+ - * / %"),
	}.withCommon(),
	Article: Article{
		Start:   `\w[\w ]*: "`,
		Token:   `(?P<kind>[\w ]+): "(?P<text>.*)"`,
		Tidy:    tidyKaleidoscope,
		Departs: kaleidoscopeDeparts,
	},
}

// The article keeps a number's value and not its text, so 3 may print as 3.0.
func tidyKaleidoscope(kind, text string) (string, string) {
	if value, err := strconv.ParseFloat(text, 64); kind == "Number" && err == nil {
		text = strconv.FormatFloat(value, 'g', -1, 64)
	}
	return kind, text
}

func kaleidoscopeDeparts(t Lexeme) bool {
	first, _ := utf8.DecodeRuneInString(t.Text)
	next, _ := utf8.DecodeRuneInString(t.Rest)
	// The blank stands for whatever comes before, which a mark would join.
	around := " " + strings.ReplaceAll(t.Text, "\r", "") + string(next)
	return t.Class == core.ClassError && unicode.IsNumber(first) ||
		!isASCII(t.Text) && uniseg.GraphemeClusterCount(around) < utf8.RuneCountInString(around)
}
