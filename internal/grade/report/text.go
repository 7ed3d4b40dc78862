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
		style := display.Green
		if len(score.Wrong) > 0 {
			style = display.Red
		}
		marks := style.Paint(fmt.Sprintf("%5g / %g", score.Score, score.MaxScore), color)
		line := fmt.Sprintf("%-12s%s  %s", score.Topic, marks, display.Truncate(strings.Join(score.Wrong, ", "), 52))
		fmt.Fprintln(&out, strings.TrimRight(line, " "))
	}
	fmt.Fprintf(&out, "%-12s%5g / %g\n\n%s\n", "total", r.Score, r.MaxScore, summary(r))
	return out.String()
}

func summary(r *grade.Result) string {
	outcome := "no failures"
	if !r.OK {
		outcome = display.Count(len(r.Failures), "failure")
	}
	text := fmt.Sprintf("%s: %s in %s (%s, seed %d)", r.Dialect, outcome, display.Count(r.Cases, "case"), display.Count(r.Runs, "run"), r.Seed)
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
		field(name, strings.TrimRight(line, "\r\n"))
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
	placed := slices.ContainsFunc(f.Got, func(t grade.Token) bool { return t.Line.Given && t.Col.Given })
	cell := func(tokens []grade.Token, i int) string {
		if i >= len(tokens) {
			return "-"
		}
		text := tokens[i].String()
		if placed {
			text = fmt.Sprintf("%d:%d %s", tokens[i].Line.Value, tokens[i].Col.Value, text)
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
	if len(score.Wrong) == 0 {
		return "No mistake found."
	}
	parts := []string{"Marks lost on: " + strings.Join(score.Wrong, ", ") + "\n"}
	for _, failure := range r.Failures {
		if slices.Contains(failure.Topics, score.Topic) {
			parts = append(parts, failureText(failure, false))
		}
	}
	if len(parts) == 1 {
		parts = append(parts, "Failures in other topics kept this one from being tested in full.\n")
	}
	return strings.Join(parts, "\n")
}
