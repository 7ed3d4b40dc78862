package dialects

import (
	"strings"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/qak"
)

var qakEntry = Entry{
	Dialect: qak.Dialect,
	Opening: `var mask = 0x1f
var scale = 2.5f # a suffix gives the type
if (mask >= 16b)
  print("wide 🎉", 'w')
end
`,
	Summary: "A character stream, written by hand: each match call takes what it asks for, or nothing.",
	LinkText: `# A suffix gives a number its type.
var mask = 0x1f
var scale = 2.5f

if (mask >= 16b)
  print("wide 🎉", 'w')
end
`,
	Shape: Shape{
		"unit":       {{1, "function {name}({parameters}): int32\n{block}end\n\n"}},
		"parameters": series("{name}: int32", ", ", 3),
		"statement":  {{13, "{action}"}, {3, "# {prose}"}, {4, "{control} ({expr})\n{block}{indent}end"}},
		"operator":   oneOf("+ - * / % == != < <= > >= & |"),
	}.withCommon(),
	Article: Article{
		Start:   `[^\n]+ \(\d+:\d+:\d+\):`,
		Token:   `(?P<kind>[^\n]+?) \((?P<line>\d+):(?P<start>\d+):(?P<end>\d+)\): ?(?P<text>.*)`,
		Departs: qakDeparts,
	},
}

func qakDeparts(t Lexeme) bool {
	first, _ := utf8.DecodeRuneInString(t.Text)
	atLineEnd := strings.IndexAny(t.Rest, "\r\n") == 0
	switch {
	case t.Class == core.ClassOperator || t.Class == core.ClassPunctuation:
		return len(t.Text) == 1 && strings.HasPrefix(t.Rest, "=")
	case first == '"':
		return hasTwoEscapesInARow(t.Text) ||
			t.Class == core.ClassError && atLineEnd && (t.Rest[0] == '\r' || strings.HasSuffix(t.Text, `\`))
	case first == '\'':
		return t.Class == core.ClassError && atLineEnd
	default:
		return strings.HasPrefix(t.Text, "//") || t.Text == "0x" || '~' <= first && first <= 0xBF
	}
}

func hasTwoEscapesInARow(text string) bool {
	runes := []rune(text)
	for i := range max(0, len(runes)-2) {
		if runes[i] == '\\' && runes[i+2] == '\\' {
			return true
		}
	}
	return false
}
