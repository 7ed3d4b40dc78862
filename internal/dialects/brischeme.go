package dialects

import (
	"strconv"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/brischeme"
)

var brischemeEntry = Entry{
	Dialect: brischeme.Dialect,
	Opening: `(define small?
  (lambda (n)
    (if (< n 10) #t #f)))

(small? 42)
`,
	Summary: "A state machine, written by hand: each state is a function.",
	Shape: Shape{
		"unit":       {{1, "(define {name}\n  (lambda ({parameters})\n    (if {expr} {expr} {expr})))\n\n"}},
		"expr":       {{9, "{atom}"}, {7, "({operator} {expr} {expr})"}, {4, "({name} {arguments})"}},
		"arguments":  series("{expr}", " ", 3),
		"parameters": series("{name}", " ", 3),
		"atom":       {{62, "{name}"}, {9, "#t"}, {9, "#f"}, {20, "{integer}"}},
		"operator":   oneOf("+ - * / < = and or"),
		"foreign":    oneOf("{word}"),
	}.withCommon(),
	Article: Article{
		Start: `Tk|LEX ERROR`,
		Token: `Tk(?P<kind>\w+) "(?P<text>.*)"|TkLit \(L(?P<kind>\w+) (?P<text>\w+)\)|` +
			`Tk(?:PrimOp )?(?P<kind>\w+)|LEX (?P<kind>ERROR).*`,
		Tidy:    tidyBrischeme,
		Departs: brischemeDeparts,
	},
}

func tidyBrischeme(kind, text string) (string, string) {
	if kind == "End" {
		kind = "EOF"
	}
	return kind, text
}

func brischemeDeparts(t Lexeme) bool {
	if t.Class == core.ClassNumber {
		_, err := strconv.ParseInt(t.Text, 10, 63) // OCaml's int
		return err != nil
	}
	return strings.Contains(t.Text, "\r") || t.Text == "#" && t.Rest == ""
}
