package display

import "github.com/lexall/lexall/core"

// A Style is the parameter of an ANSI colour sequence; the empty one is plain.
type Style string

// The terminal's own colours, so that they suit its background.
const (
	Bold    Style = "1"
	Dim     Style = "2"
	Red     Style = "1;31"
	Green   Style = "32"
	Yellow  Style = "33"
	Blue    Style = "34"
	Magenta Style = "35"
	Cyan    Style = "36"
)

var classStyles = map[core.Class]Style{
	core.ClassKeyword: Magenta, core.ClassIdentifier: Blue, core.ClassNumber: Cyan,
	core.ClassString: Green, core.ClassLiteral: Cyan, core.ClassOperator: Yellow,
	core.ClassComment: Dim, core.ClassWhitespace: Dim, core.ClassEOF: Dim, core.ClassError: Red,
}

// ClassStyle is the colour of a class of tokens.
func ClassStyle(class core.Class) Style { return classStyles[class] }

// Paint gives text in this style if color is on.
func (s Style) Paint(text string, color bool) string {
	if !color || s == "" || text == "" {
		return text
	}
	return "\x1b[" + string(s) + "m" + text + "\x1b[0m"
}
