package compare

import (
	"bufio"
	"fmt"
	"io"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/render"
)

// WriteMarkdown writes a table in GitHub's Markdown. Having room, it gives each
// error's code in the cell.
func (c Comparison) WriteMarkdown(out io.Writer) error {
	buffered := bufio.NewWriter(out)
	heading := append([]string{"At", "Text", "Differs"}, c.names()...)
	buffered.WriteString(render.MarkdownRow(heading))
	fmt.Fprintf(buffered, "|%s\n", strings.Repeat(" --- |", len(heading)))
	for row := range c.Rows() {
		cells := []string{row.Position.String(), c.piece(row), ""}
		if row.Difference != Same {
			cells[2] = string(row.Difference)
		}
		for i, token := range row.Tokens {
			cell := c.cell(row, i)
			if token.Kind == core.KindError && row.Starts(i) {
				cell += " (" + c.Dialects[i].Codes[token.Code].Name + ")"
			}
			cells = append(cells, cell)
		}
		if _, err := buffered.WriteString(render.MarkdownRow(cells)); err != nil {
			return err
		}
	}
	return buffered.Flush()
}
