package compare

import (
	"strconv"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
)

var differenceMarks = map[Difference]string{Same: " ", Cut: "!", Class: "~"}

const legend = "! cut differently   ~ classed differently"

// piece shows a row's text bare, as quotes and backslashes are often the very
// thing compared. Only blanks at either end need quotes to be seen.
func (c Comparison) piece(row Row) string {
	text := display.Escape(c.Source.Slice(row.Span))
	if text != strings.TrimSpace(text) || display.Width(text) == 0 {
		return strconv.Quote(c.Source.Slice(row.Span))
	}
	return text
}

// cell names a token in its first row, and draws a line down through the rest.
func (c Comparison) cell(row Row, column int) string {
	switch {
	case row.Starts(column):
		return c.Dialects[column].Kinds[row.Tokens[column].Kind].Name
	case row.Ends(column):
		return "└"
	default:
		return "│"
	}
}

// mistakes yields each error in the wanted rows, with its dialect's name.
func (c Comparison) mistakes(yield func(dialect string, mistake *core.Error) bool) {
	for row := range c.Rows() {
		for i, token := range row.Tokens {
			if !row.Starts(i) {
				continue
			}
			if mistake, ok := c.Dialects[i].Err(c.Source, token).(*core.Error); ok && !yield(c.Dialects[i].Name, mistake) {
				return
			}
		}
	}
}
