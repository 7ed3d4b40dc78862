package compare

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/lexall/lexall/internal/text/display"
)

const (
	minCells      = 8 // narrower than this, a kind's name cannot be guessed
	maxPieceCells = 24
)

// A layout is the widths that the columns want.
type layout struct {
	position, piece int
	dialects        []int
	rows, differing int
}

// measure lexes the text once more, so that no row has to be held.
func (c Comparison) measure() layout {
	l := layout{position: len("at"), piece: len("text")}
	for _, name := range c.names() {
		l.dialects = append(l.dialects, display.Width(name))
	}
	for row := range c.Rows() {
		l.position = max(l.position, len(row.Position.String()))
		l.piece = min(max(l.piece, display.Width(c.piece(row))), maxPieceCells)
		for i := range l.dialects {
			l.dialects[i] = max(l.dialects[i], display.Width(c.cell(row, i)))
		}
		l.rows++
		if row.Difference != Same {
			l.differing++
		}
	}
	return l
}

// WriteText writes a table that fits width cells, and the errors under it.
// Dialects that cannot be squeezed in go to a further table.
func (c Comparison) WriteText(out io.Writer, width int, color bool) error {
	buffered := bufio.NewWriter(out)
	l := c.measure()
	if l.rows == 0 {
		fmt.Fprintln(buffered, c.nothingToShow())
		return buffered.Flush()
	}
	room := width - len("! ") - l.position
	perTable := max(1, room/(minCells+1)-1)
	for first := 0; first < len(c.Dialects); first += perTable {
		if first > 0 {
			fmt.Fprintln(buffered)
		}
		wanted := append([]int{l.piece}, l.dialects[first:min(first+perTable, len(l.dialects))]...)
		widths, gap := fit(wanted, room)
		t := table{buffered, append([]int{l.position}, widths...), strings.Repeat(" ", gap), color}
		if err := c.writeTable(t, first); err != nil {
			return err
		}
	}
	if l.differing > 0 {
		fmt.Fprintf(buffered, "\n%s\n", display.Dim.Paint(legend, color))
	}
	for dialect, mistake := range c.mistakes {
		note := fmt.Sprintf("%s %s: %s", c.Source.Position(mistake.Span.Start), dialect, mistake.Message)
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

// fit gives up the wider gap first, and then narrows the widest columns, until
// all fit into room with a gap before each.
func fit(wanted []int, room int) (widths []int, gap int) {
	widths = slices.Clone(wanted)
	total := 0
	for _, width := range widths {
		total += width
	}
	if total+2*len(widths) <= room {
		return widths, 2
	}
	for ; total+len(widths) > room && slices.Max(widths) > 1; total-- {
		widths[slices.Index(widths, slices.Max(widths))]--
	}
	return widths, 1
}

// writeTable writes as many dialects as t has room for, from first on.
func (c Comparison) writeTable(t table, first int) error {
	last := first + len(t.widths) - 2
	heading := []cell{{"at", display.Bold}, {"text", display.Bold}}
	for _, name := range c.names()[first:last] {
		heading = append(heading, cell{name, display.Bold})
	}
	if err := t.writeRow(Same, heading); err != nil {
		return err
	}
	for row := range c.Rows() {
		cells := []cell{{row.Position.String(), display.Dim}, {c.piece(row), ""}}
		for i := first; i < last; i++ {
			cells = append(cells, cell{c.cell(row, i), display.ClassStyle(c.class(i, row.Tokens[i]))})
		}
		if err := t.writeRow(row.Difference, cells); err != nil {
			return err
		}
	}
	return nil
}

type table struct {
	out    io.Writer
	widths []int
	gap    string
	color  bool
}

type cell struct {
	text  string
	style display.Style
}

func (t table) writeRow(difference Difference, cells []cell) error {
	line := display.Bold.Paint(differenceMarks[difference], t.color) + " "
	for i, cell := range cells {
		text := display.Truncate(cell.text, t.widths[i])
		line += cell.style.Paint(text, t.color) + display.Pad(text, t.widths[i])[len(text):] + t.gap
	}
	_, err := fmt.Fprintln(t.out, strings.TrimRight(line, " "))
	return err
}
