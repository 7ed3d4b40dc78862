package highlight

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"strings"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/formatters/svg"

	"github.com/lexall/lexall/internal/display"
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

// writeSVG puts the formatter's text in a frame of our own. The formatter's is
// sized by bytes, clips long lines, and has no viewBox to scale by.
func writeSVG(out *bufio.Writer, style *chroma.Style, next chroma.Iterator) error {
	tokens := next.Tokens()
	style, err := withoutTokenBackgrounds(style, tokens)
	if err != nil {
		return err
	}
	var picture bytes.Buffer
	if err := svg.New().Format(&picture, style, chroma.Literator(tokens...)); err != nil {
		return err
	}
	_, text, ok := bytes.Cut(picture.Bytes(), []byte("<g "))
	if !ok {
		return errors.New("chroma's SVG has no group of text")
	}
	columns, lines := measure(chroma.Stringify(tokens...))
	fmt.Fprintf(out, svgHead, float64(columns)*cellWidth+2*margin, float64(lines)*lineHeight+2*margin)
	fmt.Fprintf(out, `<rect width="100%%" height="100%%" fill="%s"/>`+"\n", style.Get(chroma.Background).Background)
	fmt.Fprintf(out, `<g transform="translate(%d %d)" `, margin, margin-descent)
	_, err = out.Write(text)
	return err
}

// withoutTokenBackgrounds is needed because the formatter places a background
// by bytes, which misses its token after any character outside ASCII.
func withoutTokenBackgrounds(style *chroma.Style, tokens []chroma.Token) (*chroma.Style, error) {
	builder, done := style.Builder(), map[chroma.TokenType]bool{}
	for _, token := range tokens {
		if !done[token.Type] {
			entry := style.Get(token.Type)
			entry.Background = style.Get(chroma.Background).Background
			builder.AddEntry(token.Type, entry)
			done[token.Type] = true
		}
	}
	return builder.Build()
}

func measure(text string) (columns, lines int) {
	for line := range strings.Lines(text) {
		columns = max(columns, display.Width(line)+tabCells*strings.Count(line, "\t"))
		lines++
	}
	return columns, lines
}
