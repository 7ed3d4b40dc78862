package render

import (
	"strings"

	"github.com/lexall/lexall/internal/text/display"
)

const markdownSpecials = "\\`*_[]<>|&~$"

// MarkdownRow gives one line of a table in GitHub's Markdown, whose cells stay
// plain text whatever they hold.
func MarkdownRow(cells []string) string {
	var row strings.Builder
	for _, cell := range cells {
		row.WriteString("| ")
		for _, r := range display.Escape(cell) {
			if strings.ContainsRune(markdownSpecials, r) {
				row.WriteByte('\\')
			}
			row.WriteRune(r)
		}
		row.WriteByte(' ')
	}
	return row.String() + "|\n"
}
