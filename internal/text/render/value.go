package render

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"

	"github.com/lexall/lexall/internal/text/display"
)

// WriteJSON writes a whole report, indented and with a line end.
func WriteJSON(out io.Writer, report any) error { return writeJSON(out, report, "  ", "\n") }

// WriteJSONValue writes one value of a streamed report, on one line and with no
// line end.
func WriteJSONValue(out io.Writer, value any) error { return writeJSON(out, value, "", "") }

// writeJSON, like a token's object, has nothing that could steer a terminal.
func writeJSON(out io.Writer, value any, indent, end string) error {
	var encoded, safe bytes.Buffer
	encoder := json.NewEncoder(&encoded)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", indent)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	safe.Grow(encoded.Len())
	for _, r := range string(bytes.TrimSpace(encoded.Bytes())) {
		if r != '\n' && display.IsUnsafe(r) {
			fmt.Fprintf(&safe, `\u%04x`, r)
		} else {
			safe.WriteRune(r)
		}
	}
	safe.WriteString(end)
	_, err := safe.WriteTo(out)
	return err
}
