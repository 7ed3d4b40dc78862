package bench

import (
	"io"
	"strings"

	"github.com/lexall/lexall/internal/text/render"
)

// WriteMarkdown writes all results as one table in GitHub's Markdown.
func WriteMarkdown(out io.Writer, results []Result) error {
	heading := []string{"dialect", "design"}
	for _, column := range columns {
		heading = append(heading, column.top+column.bottom)
	}
	text := render.MarkdownRow(heading) + "| --- | --- |" + strings.Repeat(" ---: |", len(columns)) + "\n"
	for _, result := range results {
		cells := []string{result.Dialect, result.designLabel()}
		for _, column := range columns {
			cells = append(cells, column.show(result))
		}
		text += render.MarkdownRow(cells)
	}
	_, err := io.WriteString(out, text)
	return err
}

func (r Result) designLabel() string {
	if r.Fallback != "" {
		return string(r.Design) + " (" + r.Fallback + ")"
	}
	return string(r.Design)
}
