package render

import (
	"errors"
	"fmt"
	"strconv"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
)

// AppendJSON appends one token as the object of the json and jsonl formats.
func AppendJSON(dst []byte, d *core.Dialect, src *core.Source, token core.Token) []byte {
	dst = appendJSONHead(dst, src, d.Kinds[token.Kind])
	start := src.Position(token.Start)
	return appendJSONTail(dst, d, src, token, start, src.PositionAfter(start, token.End))
}

// The object is written by hand because encoding/json is ten times too slow.
// Its head is the same for all tokens of a kind.
func appendJSONHead(dst []byte, src *core.Source, kind core.KindInfo) []byte {
	dst = appendJSONString(append(dst, `{"file":`...), src.Name())
	dst = appendJSONString(append(dst, `,"kind":`...), kind.Name)
	dst = appendJSONString(append(dst, `,"class":`...), string(kind.Class))
	return append(dst, `,"text":`...)
}

func appendJSONTail(dst []byte, d *core.Dialect, src *core.Source, token core.Token, start, end core.Position) []byte {
	dst = appendJSONString(dst, src.Slice(token.Span))
	dst = appendInt(append(dst, `,"start":`...), int(token.Start))
	dst = appendInt(append(dst, `,"end":`...), int(token.End))
	dst = appendInt(append(dst, `,"line":`...), start.Line)
	dst = appendInt(append(dst, `,"col":`...), start.Col)
	dst = appendInt(append(dst, `,"end_line":`...), end.Line)
	dst = appendInt(append(dst, `,"end_col":`...), end.Col)
	switch value := d.Value(src, token).(type) {
	case int64:
		dst = strconv.AppendInt(append(dst, `,"value":`...), value, 10)
	case float64:
		dst = appendJSONFloat(append(dst, `,"value":`...), value)
	case bool:
		dst = strconv.AppendBool(append(dst, `,"value":`...), value)
	case string:
		dst = appendJSONString(append(dst, `,"value":`...), value)
	}
	if token.Kind == core.KindError {
		if mistake, ok := errors.AsType[*core.Error](d.Err(src, token)); ok {
			dst = appendJSONString(append(dst, `,"error":{"code":`...), mistake.Code)
			dst = append(appendJSONString(append(dst, `,"message":`...), mistake.Message), '}')
		}
	}
	return append(dst, '}')
}

func appendInt(dst []byte, n int) []byte { return strconv.AppendUint(dst, uint64(n), 10) }

func appendJSONFloat(dst []byte, value float64) []byte {
	if value != 0 && (value < 1e-6 || value >= 1e21) {
		return strconv.AppendFloat(dst, value, 'e', -1, 64)
	}
	return strconv.AppendFloat(dst, value, 'f', -1, 64)
}

var shortEscapes = [utf8.RuneSelf]byte{'"': '"', '\\': '\\', '\n': 'n', '\r': 'r', '\t': 't'}

func appendJSONString(dst []byte, text string) []byte {
	dst = append(dst, '"')
	if isPlain(text) {
		return append(append(dst, text...), '"')
	}
	for _, r := range text {
		switch {
		case r < utf8.RuneSelf && shortEscapes[r] != 0:
			dst = append(dst, '\\', shortEscapes[r])
		case display.IsUnsafe(r):
			dst = fmt.Appendf(dst, `\u%04x`, r)
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return append(dst, '"')
}

// isPlain reports whether text can stand between quotes as it is.
func isPlain(text string) bool {
	for i := range len(text) {
		if b := text[i]; b < ' ' || b > '~' || b == '"' || b == '\\' {
			return false
		}
	}
	return true
}
