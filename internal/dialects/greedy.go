package dialects

import (
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/greedy"
)

var greedyEntry = Entry{
	Dialect: greedy.Dialect,
	Opening: `2 + num >= 5
🍎 * 0x1f // leftovers become identifiers
`,
	Summary: "Every matcher runs and the longest wins; what none takes is recycled.",
	Shape: Shape{
		"unit":     {{4, "{expr}\n"}, {1, "// {prose}\n"}, {1, "/* {prose} */ {expr}\n"}},
		"expr":     {{9, "{atom}"}, {11, "{expr} {operator} {expr}"}},
		"operator": oneOf("+ - * / > >="),
	}.withCommon(),
	Article: Article{
		Start:   `\w+\(text: "`,
		Token:   `(?P<kind>\w+)\(text: "(?P<text>.*)", index:? (?P<start>\d+), line: (?P<line>\d+), col: (?P<col>\d+)\)`,
		Tidy:    tidyGreedy,
		Departs: greedyDeparts,
		// It counts bytes.
		Misplaces: func(t Lexeme) bool { return !isASCII(t.Before + t.Text) },
	},
}

var greedyEscapes = strings.NewReplacer(`\"`, `"`, `\\`, `\`)

func tidyGreedy(kind, text string) (string, string) { return kind, greedyEscapes.Replace(text) }

func greedyDeparts(t Lexeme) bool {
	return t.Class == core.ClassIdentifier && t.Rest == "" ||
		t.Class == core.ClassString ||
		t.Class == core.ClassWhitespace && strings.Trim(t.Text, " ") != "" ||
		strings.HasPrefix(t.Text, "//") && t.Rest != ""
}
