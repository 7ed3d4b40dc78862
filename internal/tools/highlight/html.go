package highlight

import (
	"bufio"
	"fmt"
	"html"

	"github.com/alecthomas/chroma/v2"
	chromahtml "github.com/alecthomas/chroma/v2/formatters/html"
)

// Chroma's own page names no encoding. The parser drops a line end right after
// <pre>, but not after <code>.
const htmlHead = `<!DOCTYPE html>
<html>
<head>
<meta charset="utf-8">
<title>%s</title>
</head>
<body>
<pre style="%s; padding: 1em; overflow-x: auto; tab-size: 4"><code>`

const htmlFoot = "</code></pre>\n</body>\n</html>\n"

// writeHTML uses inline styles, which survive a paste into slides.
func writeHTML(out *bufio.Writer, style *chroma.Style, title string, next chroma.Iterator) error {
	fmt.Fprintf(out, htmlHead, html.EscapeString(escape(title)), chromahtml.StyleEntryToCSS(style.Get(chroma.Background)))
	formatter := chromahtml.New(chromahtml.PreventSurroundingPre(true))
	for batch := range batches(next) {
		if err := formatter.Format(out, style, chroma.Literator(batch...)); err != nil {
			return err
		}
	}
	_, err := out.WriteString(htmlFoot)
	return err
}
