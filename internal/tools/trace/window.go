package trace

import (
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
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

// windowAround shows offset's line from its start, if that leaves room to see
// what follows offset, and else from a few characters before offset.
func windowAround(src *core.Source, offset int32, cells int) window {
	whole := newWindow(src, goBack(src, offset, cells), cells)
	if startsLine(src, whole.Start) && whole.shows(offset) {
		reachesEnd := int(whole.End) == len(src.Text()) || startsLine(src, whole.End)
		if reachesEnd || whole.column(offset) <= cells/2 {
			return whole
		}
	}
	if near := newWindow(src, goBack(src, offset, cells/6), cells); offset < near.End || int(near.End) == len(src.Text()) {
		return near
	}
	return newWindow(src, offset, cells)
}

// goBack moves offset back by some characters, but stays in its line.
func goBack(src *core.Source, offset int32, characters int) int32 {
	for ; characters > 0 && !startsLine(src, offset); characters-- {
		_, size := utf8.DecodeLastRuneInString(src.Text()[:offset])
		offset -= int32(size)
	}
	return offset
}

func startsLine(src *core.Source, offset int32) bool {
	text := src.Text()
	return offset == src.Start() || text[offset-1] == '\n' || text[offset-1] == '\r' && !strings.HasPrefix(text[offset:], "\n")
}

func (w window) shows(offset int32) bool { return w.Start <= offset && offset <= w.End }

func (w window) column(offset int32) int { return w.columns[min(max(offset, w.Start), w.End)-w.Start] }

// marks draws * under the leftovers, ~ under span and ^ at its end, or … if
// that is out of sight.
func (w window) marks(leftovers, span core.Span) string {
	cells := []byte(strings.Repeat(" ", w.column(span.End)))
	fill := func(span core.Span, mark byte) {
		for i := w.column(span.Start); i < min(w.column(span.End), len(cells)); i++ {
			cells[i] = mark
		}
	}
	fill(span, '~')
	fill(leftovers, '*')
	if !w.shows(span.End) {
		return string(cells) + "…"
	}
	return string(cells) + "^"
}
