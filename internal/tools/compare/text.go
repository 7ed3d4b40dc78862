package compare

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/lexall/lexall/internal/text/display"
)

// WriteText writes a table that fits width cells, and the errors under it.
// Columns that cannot be squeezed in go to a further table.
func (c Comparison) WriteText(out io.Writer, width int, color bool) error {
	buffered := bufio.NewWriter(out)
	l := c.measure()
	if l.rows == 0 {
		fmt.Fprintln(buffered, c.nothingToShow())
		if !c.ByDesign {
			return buffered.Flush()
		}
		fmt.Fprintln(buffered)
	}
	for i, t := range l.tables(width) {
		if i > 0 {
			fmt.Fprintln(buffered)
		}
		t.out, t.color = buffered, color
		if err := c.writeTable(t, l.totals); err != nil {
			return err
		}
	}
	if legend := c.legend(l); legend != nil {
		fmt.Fprintln(buffered)
		for _, line := range legend {
			fmt.Fprintln(buffered, display.Dim.Paint(display.Truncate(line, width), color))
		}
	}
	for columns, mistake := range c.mistakes {
		note := fmt.Sprintf("%s %s: %s", c.Source.Position(mistake.Span.Start), columns, mistake.Message)
		fmt.Fprintln(buffered, display.Red.Paint("Error", color), display.Truncate(display.Escape(note), width-len("Error ")))
	}
	return buffered.Flush()
}

func (c Comparison) nothingToShow() string {
	if c.OnlyDifferences {
		return "No differences."
	}
	return "No tokens."
}

var differenceMarks = map[Difference]string{Same: " ", Cut: "!", Class: "~", Kind: "~"}

func (c Comparison) legend(l layout) (lines []string) {
	switch {
	case l.differing > 0 && c.ByDesign:
		lines = append(lines, "! cut differently   ~ of another kind")
	case l.differing > 0:
		lines = append(lines, "! cut differently   ~ classed differently")
	}
	if slices.Max(l.work) > 0 {
		lines = append(lines, "n/n/n "+workLegend)
	}
	if c.ByDesign && slices.Contains(l.totals[0].counts, "-") {
		lines = append(lines, "- not traced, so not counted")
	}
	return lines
}

func (c Comparison) writeTable(t table, totals []totalRow) error {
	headings := c.headings()
	t.writeLine(Same, cell{"at", display.Bold}, cell{"text", display.Bold}, func(i int) (name, work cell) {
		return cell{headings[i], display.Bold}, cell{}
	})
	for row := range c.Rows() {
		kind := func(i int) cell { return cell{c.cell(row, i), display.ClassStyle(c.class(i, row.Tokens[i]))} }
		work := func(i int) cell { return cell{workCell(row, i), display.Dim} }
		at, piece := cell{row.Position.String(), display.Dim}, cell{c.piece(row), ""}
		if t.stacked {
			t.writeLine(row.Difference, at, piece, func(i int) (cell, cell) { return kind(i), cell{} })
			t.writeLine(Same, cell{}, cell{}, func(i int) (cell, cell) {
				if row.has(i) && !row.Ends(i) && work(i).text == "" {
					return cell{"│", kind(i).style}, cell{}
				}
				return work(i), cell{}
			})
		} else {
			t.writeLine(row.Difference, at, piece, func(i int) (cell, cell) { return kind(i), work(i) })
		}
		if t.err != nil {
			return t.err
		}
	}
	for i, total := range totals {
		var label cell
		if i == 0 {
			label = cell{"all", display.Bold}
			fmt.Fprintln(t.out)
		}
		t.writeLine(Same, label, cell{total.name, display.Bold}, func(i int) (name, work cell) {
			if t.stacked {
				return cell{total.counts[i], ""}, cell{}
			}
			return cell{}, cell{total.counts[i], ""}
		})
	}
	return t.err
}

type cell struct {
	text  string
	style display.Style
}

// writeLine puts each column's name to the left of its width, and its work to the right.
func (t *table) writeLine(difference Difference, at, piece cell, cellsOf func(column int) (name, work cell)) {
	line := display.Bold.Paint(differenceMarks[difference], t.color) + " " + t.fill(at, cell{}, t.position) + t.fill(piece, cell{}, t.widths[0])
	for i, width := range t.widths[1:] {
		name, work := cellsOf(t.first + i)
		line += t.fill(name, work, width)
	}
	if line = strings.TrimRight(line, " "); line != "" && t.err == nil {
		_, t.err = fmt.Fprintln(t.out, line)
	}
}

func (t *table) fill(left, right cell, width int) string {
	width -= len(right.text)
	text := display.Truncate(left.text, width)
	return left.style.Paint(text, t.color) + display.Pad(text, width)[len(text):] + right.style.Paint(right.text, t.color) + strings.Repeat(" ", t.gap)
}
