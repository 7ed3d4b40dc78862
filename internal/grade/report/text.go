// Package report writes a grade for people and for the tools that collect marks.
package report

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lexall/lexall/internal/grade"
	"github.com/lexall/lexall/internal/text/display"
)

const (
	maxRows     = 12
	columnWidth = 36
	inputWidth  = 72
)

// Text gives the failures, the marks and a summary.
func Text(r *grade.Result, color bool) string {
	var out strings.Builder
	for _, failure := range r.Failures {
		fmt.Fprintln(&out, failureText(failure, color))
	}
	for _, score := range r.Topics {
		line := fmt.Sprintf("%-12s%s", score.Topic, marks(score.Score, score.MaxScore, 5, color))
		if score.Input.Given {
			line += fmt.Sprintf("  %s, as in %s%s", display.Truncate(strings.Join(score.Wrong, ", "), 24), quote(score.Input.Value), reckoning(score))
		}
		fmt.Fprintln(&out, line)
	}
	fmt.Fprintf(&out, "%-12s%5g / %g\n\n%s%s\n", "total", r.Score, r.MaxScore, hints(r), summary(r))
	return out.String()
}

func marks(score, maxScore float64, width int, color bool) string {
	style := display.Green
	if score < maxScore {
		style = display.Red
	}
	return style.Paint(fmt.Sprintf("%*g / %g", width, score, maxScore), color)
}

// reckoning gives the figures that a topic's marks follow from.
func reckoning(score grade.Score) string {
	var parts []string
	if score.EverydayRight < score.Everyday {
		parts = append(parts, fmt.Sprintf("%d of %s right", score.EverydayRight, display.Count(score.Everyday, "everyday token")))
	}
	if score.Faults > 0 {
		parts = append(parts, display.Count(score.Faults, "fault"))
	}
	if parts == nil {
		return ""
	}
	return " (" + strings.Join(parts, ", ") + ")"
}

func hints(r *grade.Result) (text string) {
	for _, hint := range r.Hints {
		text += "hint: " + display.Escape(hint) + "\n"
	}
	return text
}

func summary(r *grade.Result) string {
	if r.Error != "" {
		return "a score of 0, as the lexer could not be graded: " + display.EscapeBlock(r.Error)
	}
	outcome := "no failures"
	if !r.OK {
		outcome = display.Count(len(r.Failures), "failure")
	}
	text := fmt.Sprintf("%s: %s in %s (%s, seed %d)", r.Dialect, outcome, display.Count(r.Cases, "case"), display.Count(r.Runs, "run"), r.Seed)
	if r.Dropped > 0 {
		text += fmt.Sprintf("\n%s dropped, as the reference hung or crashed", display.Count(r.Dropped, "case"))
	}
	if r.Stopped != "" {
		text += "\ngrading stopped early: " + r.Stopped
	}
	return text
}

func failureText(f grade.Failure, color bool) string {
	var out strings.Builder
	field := func(name, text string) { fmt.Fprintf(&out, "  %-8s%s\n", name, display.Escape(text)) }
	fmt.Fprintf(&out, "%s %s: %s\n", display.Red.Paint("FAIL", color), f.Topics[0], display.Truncate(display.Escape(f.Problem), 200))
	field("input", quote(f.Input))
	field("rule", f.Rule)
	if len(f.Also) > 0 {
		var inputs []string
		for _, input := range f.Also {
			inputs = append(inputs, quote(input))
		}
		field("also", display.Truncate(strings.Join(inputs, " "), inputWidth))
	}
	if len(f.Expected)+len(f.Got) > 0 {
		out.WriteString(sideBySide(f, color))
	}
	name := "stderr"
	for line := range strings.Lines(f.Stderr) {
		field(name, strings.ReplaceAll(strings.TrimRight(line, "\r\n"), "\t", "    "))
		name = ""
	}
	return out.String()
}

func quote(input string) string {
	quoted := strconv.Quote(input)
	if display.Width(quoted) > inputWidth {
		return fmt.Sprintf("%s (%d bytes)", display.Truncate(quoted, inputWidth), len(input))
	}
	return quoted
}

// sideBySide shows the tokens around the first that differs, which it marks.
func sideBySide(f grade.Failure, color bool) string {
	// Positions are clutter unless the lexer gives them.
	hasLines := slices.ContainsFunc(f.Got, func(t grade.Token) bool { return t.Line.Given })
	hasCols := slices.ContainsFunc(f.Got, func(t grade.Token) bool { return t.Col.Given })
	cell := func(tokens []grade.Token, i int) string {
		if i >= len(tokens) {
			return "-"
		}
		text := tokens[i].String()
		if hasLines && hasCols {
			text = fmt.Sprintf("%d:%d %s", tokens[i].Line.Value, tokens[i].Col.Value, text)
		} else if hasLines {
			text = fmt.Sprintf("%d: %s", tokens[i].Line.Value, text)
		}
		return display.Truncate(display.Escape(text), columnWidth-2)
	}
	var out strings.Builder
	fmt.Fprintln(&out, display.Dim.Paint("    "+display.Pad("expected", columnWidth)+"got", color))
	first := max(0, f.Index-maxRows/2)
	for i := first; i < min(first+maxRows, max(len(f.Expected), len(f.Got))); i++ {
		row := display.Pad(cell(f.Expected, i), columnWidth) + cell(f.Got, i)
		if i == f.Index {
			fmt.Fprintln(&out, display.Red.Paint("  > "+row, color))
		} else {
			fmt.Fprintln(&out, "    "+row)
		}
	}
	return out.String()
}

// topicText explains one topic's marks.
func topicText(r *grade.Result, score grade.Score) string {
	switch {
	case !score.Lost():
		return "No mistake found."
	case r.Error != "":
		return summary(r)
	case !score.Input.Given:
		return "Failures in other topics kept this one from being tested in full.\n"
	}
	parts := []string{fmt.Sprintf("Marks lost on: %s, as in the input %s%s\n", strings.Join(score.Wrong, ", "), quote(score.Input.Value), reckoning(score))}
	for _, failure := range r.Failures {
		if slices.Contains(failure.Topics, score.Topic) {
			parts = append(parts, failureText(failure, false))
		}
	}
	return strings.Join(parts, "\n")
}
