package compare

import (
	"bufio"
	"encoding/json"
	"io"

	"github.com/lexall/lexall/internal/text/render"
)

type jsonRow struct {
	Text       string     `json:"text"`
	Start      int32      `json:"start"`
	End        int32      `json:"end"`
	Line       int        `json:"line"`
	Col        int        `json:"col"`
	Difference Difference `json:"difference"`
	// By dialect. A token stands in its first row, and is null in the rest.
	Tokens []json.RawMessage `json:"tokens"`
}

// WriteJSON writes {"dialects":[NAME...],"rows":[ROW...]}, a row to a line,
// without holding the rows.
func (c Comparison) WriteJSON(out io.Writer) error {
	buffered := bufio.NewWriter(out)
	buffered.WriteString(`{"dialects":`)
	if err := render.WriteJSONValue(buffered, c.names()); err != nil {
		return err
	}
	buffered.WriteString(`,"rows":[`)
	separator := "\n"
	for row := range c.Rows() {
		tokens := make([]json.RawMessage, len(row.Tokens))
		for i, token := range row.Tokens {
			if row.Starts(i) {
				tokens[i] = render.AppendJSON(nil, c.Dialects[i], c.Source, token)
			}
		}
		buffered.WriteString(separator)
		object := jsonRow{c.Source.Slice(row.Span), row.Start, row.End, row.Position.Line, row.Position.Col, row.Difference, tokens}
		if err := render.WriteJSONValue(buffered, object); err != nil {
			return err
		}
		separator = ",\n"
	}
	buffered.WriteString("\n]}\n")
	return buffered.Flush()
}
