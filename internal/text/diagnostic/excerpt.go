package diagnostic

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
)

const (
	windowCells = 100 // the most of a line that is shown
	leadCells   = 40  // how much of a cut line comes before the span
	reach       = 120 // code points read on each side, so that a line's length costs nothing
	tab         = "    "
	ellipsis    = "…"
)

// An excerpt is the line on which a span starts, ready for a terminal.
type excerpt struct {
	text           string
	indent, marked int // cells before the span, and under it
}

// A glyph is what a reader sees as one character.
type glyph struct {
	text       string
	cells      int
	start, end int // in the line
}

func excerptOf(src *core.Source, span core.Span) excerpt {
	before, cutLeft := lineBefore(src, span.Start)
	after, cutRight := lineAfter(src, span.Start)
	glyphs := glyphsOf(before + after)
	start, end := len(before), len(before)+int(span.End-span.Start)

	first := 0 // the first glyph that is marked
	for first < len(glyphs) && glyphs[first].end <= start {
		first++
	}
	from, to := window(glyphs, first)

	var text strings.Builder
	var line excerpt
	if cutLeft || from > 0 {
		text.WriteString(ellipsis)
		line.indent++
	}
	for i := from; i < to; i++ {
		text.WriteString(glyphs[i].text)
		if i < first {
			line.indent += glyphs[i].cells
		} else if glyphs[i].start < end {
			line.marked += glyphs[i].cells
		}
	}
	if cutRight || to < len(glyphs) {
		text.WriteString(ellipsis)
	}
	line.text, line.marked = text.String(), max(line.marked, 1)
	return line
}

// window picks the glyphs to show around the one at index focus.
func window(glyphs []glyph, focus int) (from, to int) {
	from, to = focus, focus
	cells := 0
	growLeft := func(limit int) {
		for ; from > 0 && cells+glyphs[from-1].cells <= limit; from-- {
			cells += glyphs[from-1].cells
		}
	}
	growLeft(leadCells)
	for ; to < len(glyphs) && cells+glyphs[to].cells <= windowCells; to++ {
		cells += glyphs[to].cells
	}
	growLeft(windowCells)
	return from, to
}

func glyphsOf(line string) []glyph {
	glyphs := make([]glyph, 0, len(line))
	for start := 0; start < len(line); {
		text, cells := firstCluster(line[start:])
		end := start + len(text)
		switch {
		case text == "\t":
			text, cells = tab, len(tab)
		case cells == 0 || strings.ContainsFunc(text, display.IsUnsafe):
			quoted := strconv.QuoteToASCII(text)
			text, cells = quoted[1:len(quoted)-1], len(quoted)-2
		}
		glyphs = append(glyphs, glyph{text, cells, start, end})
		start = end
	}
	return glyphs
}

// firstCluster answers for ASCII itself, as segmenting is most of a diagnostic's cost.
func firstCluster(text string) (cluster string, cells int) {
	if len(text) > 1 && ' ' <= text[0] && text[0] <= '~' && text[1] < utf8.RuneSelf {
		return text[:1], 1
	}
	cluster, _, cells, _ = uniseg.FirstGraphemeClusterInString(text, -1)
	return cluster, cells
}

// lineBefore gives the line up to offset, or if that is long, the end of it.
func lineBefore(src *core.Source, offset int32) (text string, cut bool) {
	text = src.Text()[min(src.Start(), offset):offset]
	if strings.HasPrefix(src.Text()[offset:], "\n") {
		text = strings.TrimSuffix(text, "\r") // CRLF has not ended the line yet
	}
	from := len(text)
	for count := 0; from > 0 && !endsLine(text[from-1]); count++ {
		if count == reach {
			return text[from:], true
		}
		_, size := utf8.DecodeLastRuneInString(text[:from])
		from -= size
	}
	return text[from:], false
}

// lineAfter gives the line from offset, or if that is long, the start of it.
func lineAfter(src *core.Source, offset int32) (text string, cut bool) {
	text = src.Text()[offset:]
	count := 0
	for to := range text {
		if endsLine(text[to]) || count == reach {
			return text[:to], !endsLine(text[to])
		}
		count++
	}
	return text, false
}

func endsLine(b byte) bool { return b == '\n' || b == '\r' }
