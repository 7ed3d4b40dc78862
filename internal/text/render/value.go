package render

import (
	"bytes"
	"encoding/json"
	"fmt"
	"io"

	"github.com/lexall/lexall/internal/text/display"
)

// WriteJSONValue writes one value of a streamed report, on one line and with no
// line end. Like a token's object, it has nothing that could steer a terminal.
func WriteJSONValue(out io.Writer, value any) error {
	var encoded, safe bytes.Buffer
	encoder := json.NewEncoder(&encoded)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	safe.Grow(encoded.Len())
	for _, r := range string(bytes.TrimSpace(encoded.Bytes())) {
		if display.IsUnsafe(r) {
			fmt.Fprintf(&safe, `\u%04x`, r)
		} else {
			safe.WriteRune(r)
		}
	}
	_, err := safe.WriteTo(out)
	return err
}
