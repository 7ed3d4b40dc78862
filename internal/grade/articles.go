package grade

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/grade/probe"
)

// An article is what grading must know of a dialect's article.
type article struct {
	format *format
	// departs reports whether the article's own lexer treats this token otherwise
	// than we do. The pages under docs/dialects give the reasons.
	departs func(t lexeme) bool
}

// A lexeme is a right token in its place.
type lexeme struct {
	rule       string // a kind, or an error's code
	class      core.Class
	text, rest string // rest is the input after it
}

func articleOf(d *core.Dialect) article {
	if d.AppendArticle == nil {
		return article{} // a rule file, whatever name it bears
	}
	return articles()[d.Name]
}

// departsEverywhere finds what no article provides for: a byte-order mark, NUL
// and a lone CR.
func departsEverywhere(text string) bool {
	return strings.HasPrefix(text, probe.ByteOrderMark) || strings.Contains(text, "\x00") ||
		strings.Count(text, "\r") > strings.Count(text, "\r\n")
}

var articles = sync.OnceValue(func() map[string]article {
	return map[string]article{
		"aspl": {
			newFormat(`Token\{`, `Token\{(?P<kind>\w+), '(?P<text>.*)'\}`, nil),
			func(t lexeme) bool {
				return t.rule == "unterminated-comment" || strings.HasPrefix(t.text, `"`) && strings.Contains(t.text, "\n")
			},
		},
		"kaleidoscope": {
			newFormat(`\w[\w ]*: "`, `(?P<kind>[\w ]+): "(?P<text>.*)"`, tidyKaleidoscope),
			kaleidoscopeDeparts,
		},
		"brischeme": {
			newFormat(`Tk|LEX ERROR`, `Tk(?P<kind>\w+) "(?P<text>.*)"|TkLit \(L(?P<kind>\w+) (?P<text>\w+)\)|`+
				`Tk(?:PrimOp )?(?P<kind>\w+)|LEX (?P<kind>ERROR).*`, tidyBrischeme),
			brischemeDeparts,
		},
		"qak": {
			newFormat(`[^\n]+ \(\d+:\d+:\d+\):`, `(?P<kind>[^\n]+?) \((?P<line>\d+):(?P<start>\d+):(?P<end>\d+)\): ?(?P<text>.*)`, nil),
			qakDeparts,
		},
		"greedy": {
			newFormat(`\w+\(text: "`, `(?P<kind>\w+)\(text: "(?P<text>.*)", index:? (?P<start>\d+), line: (?P<line>\d+), col: (?P<col>\d+)\)`, tidyGreedy),
			greedyDeparts,
		},
	}
})

func newFormat(opening, token string, tidy func(*Token)) *format {
	return &format{regexp.MustCompile(`^(?:` + opening + `)`), regexp.MustCompile(`^(?s:` + token + `)$`), tidy}
}

// The article keeps a number's value and not its text, so 3 may print as 3.0.
func tidyKaleidoscope(t *Token) {
	if value, err := strconv.ParseFloat(t.Text.Value, 64); t.Kind == "Number" && err == nil {
		t.Text.Value = strconv.FormatFloat(value, 'g', -1, 64)
	}
}

func tidyBrischeme(t *Token) {
	if t.Kind == "End" {
		t.Kind = "EOF"
	}
}

var greedyEscapes = strings.NewReplacer(`\"`, `"`, `\\`, `\`)

func tidyGreedy(t *Token) { t.Text.Value = greedyEscapes.Replace(t.Text.Value) }

func kaleidoscopeDeparts(t lexeme) bool {
	first, _ := utf8.DecodeRuneInString(t.text)
	next, _ := utf8.DecodeRuneInString(t.rest)
	// The blank stands for whatever comes before, which a mark would join.
	around := " " + strings.ReplaceAll(t.text, "\r", "") + string(next)
	return t.class == core.ClassError && unicode.IsNumber(first) ||
		!isASCII(t.text) && uniseg.GraphemeClusterCount(around) < utf8.RuneCountInString(around)
}

func brischemeDeparts(t lexeme) bool {
	if t.class == core.ClassNumber {
		_, err := strconv.ParseInt(t.text, 10, 63) // OCaml's int
		return err != nil
	}
	return strings.Contains(t.text, "\r") || t.text == "#" && t.rest == ""
}

func qakDeparts(t lexeme) bool {
	first, _ := utf8.DecodeRuneInString(t.text)
	atLineEnd := strings.IndexAny(t.rest, "\r\n") == 0
	switch {
	case t.class == core.ClassOperator || t.class == core.ClassPunctuation:
		return len(t.text) == 1 && strings.HasPrefix(t.rest, "=")
	case first == '"':
		return hasTwoEscapesInARow(t.text) ||
			t.class == core.ClassError && atLineEnd && (t.rest[0] == '\r' || strings.HasSuffix(t.text, `\`))
	case first == '\'':
		return t.class == core.ClassError && atLineEnd
	default:
		return strings.HasPrefix(t.text, "//") || t.text == "0x" || '~' <= first && first <= 0xBF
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

func greedyDeparts(t lexeme) bool {
	return slices.Contains([]bool{
		t.class == core.ClassIdentifier && t.rest == "",
		t.class == core.ClassString,
		t.class == core.ClassWhitespace && strings.Trim(t.text, " ") != "",
		strings.HasPrefix(t.text, "//") && t.rest != "",
		!isASCII(t.text),
	}, true)
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
}
