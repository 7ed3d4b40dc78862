package compare

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/lexall/lexall/internal/text/render"
)

// WriteMarkdown writes a table in GitHub's Markdown. Having room, it gives each
// error's code in the cell.
func (c Comparison) WriteMarkdown(out io.Writer) error {
	buffered := bufio.NewWriter(out)
	heading := append([]string{"At", "Text", "Differs"}, c.headings()...)
	buffered.WriteString(render.MarkdownRow(heading))
	fmt.Fprintf(buffered, "|%s\n", strings.Repeat(" --- |", len(heading)))
	totals := c.run(func(row Row) bool {
		_, err := buffered.WriteString(render.MarkdownRow(c.markdownCells(row)))
		return err == nil // Flush tells of it
	})
	if c.ByDesign {
		for _, total := range totalRows(totals) {
			buffered.WriteString(render.MarkdownRow(append([]string{"all", total.name, ""}, total.counts...)))
		}
		fmt.Fprintf(buffered, "\nBehind each token: %s.\n", workLegend)
	}
	return buffered.Flush()
}

func (c Comparison) markdownCells(row Row) []string {
	cells := []string{row.Position.String(), c.piece(row), ""}
	if row.Difference != Same {
		cells[2] = string(row.Difference)
	}
	for i, token := range row.Tokens {
		cell := c.cell(row, i)
		if row.Starts(i) {
			cell = strings.TrimSpace(c.tokenName(i, token) + " " + workCell(row, i))
		}
		cells = append(cells, cell)
	}
	return cells
}
