// Package diagnostic explains mistakes to people: what is wrong, where in the
// line, and how to mend it.
package diagnostic

import (
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
)

// PrintError prints any error, and a [*core.Error] with its marked line. It is
// the last resort, so a failure to write goes unreported.
func PrintError(w io.Writer, err error, color bool) {
	io.WriteString(w, Format(err, color))
}

// Format gives the lines that [PrintError] prints.
func Format(err error, color bool) string {
	if joined, ok := err.(interface{ Unwrap() []error }); ok && strings.Contains(err.Error(), "\n") {
		var all strings.Builder
		for _, part := range joined.Unwrap() {
			all.WriteString(Format(part, color))
		}
		return all.String()
	}
	if mistake, ok := errors.AsType[*core.Error](err); ok && mistake.Source != nil {
		return formatMistake(mistake, failure, color)
	}
	var lines []string
	for line := range strings.SplitSeq(err.Error(), "\n") {
		lines = append(lines, display.Escape(line))
	}
	return heading("lexall", failure, strings.Join(lines, "\n  "), color) + "\n"
}

// FormatWarning gives the lines for a place that is valid, but hardly meant.
func FormatWarning(doubt *core.Error, color bool) string { return formatMistake(doubt, warning, color) }

type severity struct {
	label string
	style display.Style
}

var (
	failure = severity{"error:", display.Red}
	warning = severity{"warning:", display.Yellow}
)

func heading(place string, s severity, message string, color bool) string {
	return display.Bold.Paint(place+":", color) + " " + s.style.Paint(s.label, color) + " " + display.Bold.Paint(message, color)
}

func formatMistake(mistake *core.Error, s severity, color bool) string {
	at := mistake.Source.Position(mistake.Span.Start)
	place := display.Escape(mistake.Source.Name()) + ":" + at.String()
	number := strconv.Itoa(at.Line)
	margin := strings.Repeat(" ", len(number))
	gutter := func(label, bar string) string { return " " + display.Blue.Paint(label+" "+bar, color) }
	line := excerptOf(mistake.Source, mistake.Span)

	var out strings.Builder
	fmt.Fprintf(&out, "%s [%s]\n", heading(place, s, display.Escape(mistake.Message), color), display.Escape(mistake.Code))
	fmt.Fprintln(&out, strings.TrimRight(gutter(number, "|")+" "+line.text, " "))
	fmt.Fprintln(&out, gutter(margin, "|"), strings.Repeat(" ", line.indent)+s.style.Paint(strings.Repeat("^", line.marked), color))
	if mistake.Hint != "" {
		fmt.Fprintln(&out, gutter(margin, "="), display.Cyan.Paint("hint:", color), display.Escape(mistake.Hint))
	}
	return out.String()
}
