package compare

import (
	"bufio"
	"encoding/json"
	"io"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/render"
	"github.com/lexall/lexall/internal/tools/trace"
)

type jsonRow struct {
	Text       string     `json:"text"`
	Start      int32      `json:"start"`
	End        int32      `json:"end"`
	Line       int        `json:"line"`
	Col        int        `json:"col"`
	Difference Difference `json:"difference"`
	// By column. A token stands in its first row, and is null in the rest.
	Tokens []json.RawMessage `json:"tokens"`
	Work   []*trace.Work     `json:"work,omitempty"`
}

// WriteJSON writes {"dialects":[NAME...],"rows":[ROW...]}, a row to a line,
// without holding the rows. ByDesign adds "designs" and "work".
func (c Comparison) WriteJSON(out io.Writer) error {
	buffered := bufio.NewWriter(out)
	var err error
	write := func(before string, value any) bool {
		if err == nil {
			buffered.WriteString(before)
			err = render.WriteJSONValue(buffered, value)
		}
		return err == nil
	}
	var names []string
	var designs []core.Design
	for _, dialect := range c.Dialects {
		names, designs = append(names, dialect.Name), append(designs, dialect.Design)
	}
	write(`{"dialects":`, names)
	if c.ByDesign {
		write(`,"designs":`, designs)
	}
	buffered.WriteString(`,"rows":[`)
	separator := "\n"
	totals := c.run(func(row Row) bool {
		written := write(separator, c.jsonRow(row))
		separator = ",\n"
		return written
	})
	buffered.WriteString("\n]")
	if c.ByDesign {
		write(`,"work":`, totals)
	}
	if err != nil {
		return err
	}
	buffered.WriteString("}\n")
	return buffered.Flush()
}

func (c Comparison) jsonRow(row Row) jsonRow {
	object := jsonRow{
		Text: c.Source.Slice(row.Span), Start: row.Start, End: row.End, Line: row.Position.Line, Col: row.Position.Col,
		Difference: row.Difference, Tokens: make([]json.RawMessage, len(row.Tokens)),
	}
	for i, token := range row.Tokens {
		if row.Starts(i) {
			object.Tokens[i] = render.AppendJSON(nil, c.Dialects[i], c.Source, token)
		}
	}
	if c.ByDesign {
		object.Work = row.Work
	}
	return object
}
