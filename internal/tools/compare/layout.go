package compare

import (
	"io"
	"slices"

	"github.com/lexall/lexall/internal/text/display"
)

const (
	minCells      = 8 // narrower than this, a kind's name cannot be guessed
	maxPieceCells = 24
)

// A layout is the widths that the columns want.
type layout struct {
	position, piece int
	headings        []int
	kinds, work     []int
	rows, differing int
	totals          []totalRow // if ByDesign
}

// measure lexes the text once more, so that no row has to be held.
func (c Comparison) measure() layout {
	l := layout{position: len("at"), piece: len("text"), kinds: make([]int, len(c.Dialects)), work: make([]int, len(c.Dialects))}
	for _, heading := range c.headings() {
		l.headings = append(l.headings, display.Width(heading))
	}
	totals := c.run(func(row Row) bool {
		l.position = max(l.position, len(row.Position.String()))
		l.piece = min(max(l.piece, display.Width(c.piece(row))), maxPieceCells)
		for i := range c.Dialects {
			l.kinds[i] = max(l.kinds[i], display.Width(c.cell(row, i)))
			l.work[i] = max(l.work[i], len(workCell(row, i)))
		}
		l.rows++
		if row.Difference != Same {
			l.differing++
		}
		return true
	})
	if c.ByDesign {
		l.totals = totalRows(totals)
	}
	for _, total := range l.totals {
		l.position, l.piece = max(l.position, len("all")), max(l.piece, len(total.name))
		for i, count := range total.counts {
			l.headings[i] = max(l.headings[i], len(count))
		}
	}
	return l
}

// A table is the columns that stand side by side, from first on.
type table struct {
	first    int
	position int
	widths   []int // of the text, and then of each column
	gap      int
	stacked  bool // the work goes under its token, not beside it

	out   io.Writer
	color bool
	err   error
}

// tables shares the columns out among as few tables as fit into width.
func (l layout) tables(width int) (tables []table) {
	room := width - len("! ") - l.position
	narrowest := minCells
	if l.totals != nil { // counts and designs' names are of no use when cut
		narrowest = max(minCells, slices.Max(l.work), slices.Max(l.headings))
	}
	perTable := max(1, room/(narrowest+1)-1)
	for first := 0; first < len(l.kinds); first += perTable {
		t := table{first: first, position: l.position}
		beside, under := []int{l.piece}, []int{l.piece}
		for i := first; i < min(first+perTable, len(l.kinds)); i++ {
			under = append(under, max(l.headings[i], l.kinds[i], l.work[i]))
			if l.work[i] == 0 {
				beside = append(beside, max(l.headings[i], l.kinds[i]))
			} else {
				beside = append(beside, max(l.headings[i], l.kinds[i]+1+l.work[i]))
			}
		}
		const wideGap = 3 // or the work would be as near to the next token as to its own
		switch {
		case slices.Max(l.work) == 0:
			t.widths, t.gap = fit(under, room)
		case sum(beside)+wideGap*len(beside) <= room:
			t.widths, t.gap = beside, wideGap
		default:
			t.widths, t.gap = fit(under, room)
			t.stacked = true
		}
		tables = append(tables, t)
	}
	return tables
}

// fit gives up the wider gap first, and then narrows the widest columns, until
// all fit into room with a gap before each.
func fit(wanted []int, room int) (widths []int, gap int) {
	widths = slices.Clone(wanted)
	total := sum(widths)
	if total+2*len(widths) <= room {
		return widths, 2
	}
	for ; total+len(widths) > room && slices.Max(widths) > 1; total-- {
		widths[slices.Index(widths, slices.Max(widths))]--
	}
	return widths, 1
}

func sum(widths []int) (total int) {
	for _, width := range widths {
		total += width
	}
	return total
}
