package compare

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
	"github.com/lexall/lexall/internal/tools/trace"
)

// headings names each column by what sets it apart: its dialect, its design or both.
func (c Comparison) headings() []string {
	oneDialect := !slices.ContainsFunc(c.Dialects, func(d *core.Dialect) bool { return d.Rules != c.Dialects[0].Rules })
	var headings []string
	for _, dialect := range c.Dialects {
		switch {
		case !c.ByDesign:
			headings = append(headings, dialect.Name)
		case oneDialect:
			headings = append(headings, string(dialect.Design))
		default:
			headings = append(headings, dialect.Name+" "+string(dialect.Design))
		}
	}
	return headings
}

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
	case !row.has(column):
		return ""
	case row.Starts(column):
		return c.Dialects[column].Kinds[row.Tokens[column].Kind].Name
	case row.Ends(column):
		return "└"
	default:
		return "│"
	}
}

const workLegend = "characters examined / rules tried / backups"

// workCell gives the work on a token, in its first row.
func workCell(row Row, column int) string {
	work := row.Work[column]
	if work == nil || !row.Starts(column) {
		return ""
	}
	return fmt.Sprintf("%d/%d/%d", work.Examined, work.Tried, work.BackUps)
}

// A totalRow is one of the counts for the whole text.
type totalRow struct {
	name   string
	counts []string // by column
}

func totalRows(totals []*trace.Work) []totalRow {
	rows := []totalRow{{name: "examined"}, {name: "tried"}, {name: "backups"}}
	for _, work := range totals {
		counts := []string{"-", "-", "-"}
		if work != nil {
			counts = []string{strconv.Itoa(work.Examined), strconv.Itoa(work.Tried), strconv.Itoa(work.BackUps)}
		}
		for i := range rows {
			rows[i].counts = append(rows[i].counts, counts[i])
		}
	}
	return rows
}

// mistakes yields each error in the wanted rows, with the headings of the columns
// that have it. Designs that agree on an error share it.
func (c Comparison) mistakes(yield func(columns string, mistake *core.Error) bool) {
	headings := c.headings()
	for row := range c.Rows() {
		for first, last := 0, 0; first < len(row.Tokens); first = last {
			last = first + 1
			for c.ByDesign && last < len(row.Tokens) && row.Tokens[last] == row.Tokens[first] && c.Dialects[last].Rules == c.Dialects[first].Rules {
				last++
			}
			if !row.Starts(first) {
				continue
			}
			columns := strings.Join(headings[first:last], ", ")
			if c.ByDesign && last-first == len(headings) {
				columns = "all"
			}
			if mistake, ok := c.Dialects[first].Err(c.Source, row.Tokens[first]).(*core.Error); ok && !yield(columns, mistake) {
				return
			}
		}
	}
}
