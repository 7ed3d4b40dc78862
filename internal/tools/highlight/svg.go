package highlight

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/formatters/svg"

	"github.com/lexall/lexall/internal/text/display"
)

// In pixels, for the formatter's 14px monospace font.
const (
	cellWidth  = 8.5
	lineHeight = 16.8
	margin     = 12
	descent    = 4
)

const tabCells = 4 // as the formatter draws a tab

const svgHead = `<?xml version="1.0" encoding="UTF-8"?>
<svg xmlns="http://www.w3.org/2000/svg" width="%.0[1]f" height="%.0[2]f" viewBox="0 0 %.0[1]f %.0[2]f">
`

const svgFoot = "</svg>\n"

// writeSVG puts the formatter's text in a frame of our own. The formatter's is
// sized by bytes, clips long lines, and has no viewBox to scale by.
func writeSVG(out *bufio.Writer, style *chroma.Style, size extent, next chroma.Iterator) error {
	style, err := withoutTokenBackgrounds(style)
	if err != nil {
		return err
	}
	lines := size.line + min(size.column, 1)
	fmt.Fprintf(out, svgHead, float64(size.widest)*cellWidth+2*margin, float64(lines)*lineHeight+2*margin)
	fmt.Fprintf(out, `<rect width="100%%" height="100%%" fill="%s"/>`+"\n", style.Get(chroma.Background).Background)
	var at extent
	var picture bytes.Buffer
	for batch := range batches(next) {
		picture.Reset()
		if err := svg.New().Format(&picture, style, chroma.Literator(batch...)); err != nil {
			return err
		}
		_, group, ok := bytes.Cut(picture.Bytes(), []byte("<g "))
		if !ok {
			return errors.New("chroma's SVG has no group of text")
		}
		fmt.Fprintf(out, `<g transform="translate(%.1f %.1f)" %s`, margin+float64(at.column)*cellWidth,
			margin-descent+float64(at.line)*lineHeight, bytes.TrimSuffix(group, []byte(svgFoot)))
		at.advance(batch)
	}
	_, err = out.WriteString(svgFoot)
	return err
}

// withoutTokenBackgrounds is needed because the formatter places a background
// by bytes, which misses its token after any character outside ASCII.
func withoutTokenBackgrounds(style *chroma.Style) (*chroma.Style, error) {
	builder := style.Builder()
	for tokenType := range chroma.StandardTypes {
		entry := style.Get(tokenType)
		entry.Background = style.Get(chroma.Background).Background
		builder.AddEntry(tokenType, entry)
	}
	return builder.Build()
}

// An extent is how far some text reaches, in cells and lines from zero.
type extent struct{ line, column, widest int }

func measure(next chroma.Iterator) (size extent) {
	for batch := range batches(next) {
		size.advance(batch)
	}
	return size
}

func (e *extent) advance(batch []chroma.Token) {
	for _, token := range batch {
		e.column += display.Width(token.Value) + tabCells*strings.Count(token.Value, "\t")
		e.widest = max(e.widest, e.column)
		if strings.HasSuffix(token.Value, "\n") {
			e.line, e.column = e.line+1, 0
		}
	}
}
