package trace

import (
	"strings"

	"github.com/rivo/uniseg"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/display"
)

// maxClusterBytes bounds the search for a character's end, which a long run of
// combining marks would otherwise make costly at every step.
const maxClusterBytes = 64

// A window is the stretch of one source line that is on show, under which marks
// can be drawn. It costs the same however long the line is.
type window struct {
	core.Span
	text    string // as it is shown
	columns []int  // by offset from Start, End included: the cell it is shown in
}

// newWindow shows src from start, to the line's end or until the cells are used
// up. One cell is kept for a caret behind the text.
func newWindow(src *core.Source, start int32, cells int) window {
	var shown strings.Builder
	var columns []int
	used := 0
	for rest := src.Text()[start:]; rest != ""; {
		cluster, _, _, _ := uniseg.FirstGraphemeClusterInString(strings.ToValidUTF8(rest[:min(len(rest), maxClusterBytes)], ""), -1)
		glyph := display.Escape(cluster)
		if display.Width(glyph) == 0 {
			glyph = "◌" + glyph // so that a mark has something to stand under
		}
		if used > 0 && used+display.Width(glyph) >= cells {
			break
		}
		for range len(cluster) {
			columns = append(columns, used)
		}
		shown.WriteString(glyph)
		used += display.Width(glyph)
		rest = rest[len(cluster):]
		if strings.ContainsAny(cluster, "\r\n") {
			break
		}
	}
	return window{core.Span{Start: start, End: start + int32(len(columns))}, shown.String(), append(columns, used)}
}

// windowAround shows offset with some of its line before it: the whole line if
// that fits.
func windowAround(src *core.Source, offset int32, cells int) window {
	text, start := src.Text(), offset
	for start > src.Start() && int(offset-start) < 4*cells && !endsLine(text, start) {
		start--
	}
	if start == src.Start() || endsLine(text, start) {
		if whole := newWindow(src, start, cells); offset < whole.End || int(whole.End) == len(text) {
			return whole
		}
	}
	return newWindow(src, offset, cells)
}

// endsLine reports whether a line end stands just before offset.
func endsLine(text string, offset int32) bool {
	return text[offset-1] == '\n' || text[offset-1] == '\r' && !strings.HasPrefix(text[offset:], "\n")
}

func (w window) shows(offset int32) bool { return w.Start <= offset && offset <= w.End }

func (w window) column(offset int32) int { return w.columns[min(max(offset, w.Start), w.End)-w.Start] }

// marks draws * under the leftovers, ~ under span and ^ at its end.
func (w window) marks(leftovers, span core.Span) string {
	cells := []byte(strings.Repeat(" ", w.column(span.End)) + "^")
	fill := func(span core.Span, mark byte) {
		for i := w.column(span.Start); i < min(w.column(span.End), len(cells)-1); i++ {
			cells[i] = mark
		}
	}
	fill(span, '~')
	fill(leftovers, '*')
	return string(cells)
}
