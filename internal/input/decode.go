package input

import (
	"bytes"
	"errors"
	"fmt"
	"unsafe"

	"github.com/lexall/lexall/core"
)

const (
	replacement    = "\ufffd" // what x/text puts for bytes that it cannot decode
	encodingAdvice = "pass --encoding with the file's encoding, such as windows-1252 or shift_jis"
)

// decode takes over data, which nobody may change afterwards.
func decode(name string, data []byte, labelled *charset) (*core.Source, error) {
	c, markSize := detect(data, labelled)
	var src *core.Source
	var err error
	if c == utf8Charset {
		src, err = core.NewSource(name, asString(data)) // with its mark, which offsets count
	} else {
		src, err = c.transcode(name, data[markSize:])
	}
	invalid, ok := errors.AsType[*core.Error](err)
	switch {
	case !ok:
		return src, err
	case c.holdsNUL(data):
		return nil, fmt.Errorf("%s: this is a binary file: it holds NUL bytes, and is not valid %s", name, c.name)
	case markSize > 0:
		invalid.Hint = fmt.Sprintf("the byte-order mark says %s, which --encoding cannot overrule: the file is damaged or mixes encodings, so save it again", c.name)
	default:
		invalid.Hint = encodingAdvice
	}
	return nil, invalid
}

func (c *charset) transcode(name string, data []byte) (*core.Source, error) {
	text, err := c.encoding.NewDecoder().Bytes(data)
	if err != nil {
		return nil, FileError(name, err)
	}
	valid, badByte := c.firstReplaced(text, data)
	src, err := core.NewSource(name, asString(text[:valid]))
	if err != nil || valid == len(text) {
		return src, err
	}
	return nil, &core.Error{
		Code:    "invalid-encoding",
		Message: fmt.Sprintf("byte 0x%02X is not valid %s here", badByte, c.name),
		Source:  src,
		Span:    core.Span{Start: int32(valid), End: int32(valid)},
	}
}

// firstReplaced finds the first U+FFFD in text that data does not spell out,
// and the byte behind it. The offset is len(text) if there is none.
//
// Decoders do not say where they replaced. But one that has room only for the
// text before a U+FFFD stops at the bytes that caused it.
func (c *charset) firstReplaced(text, data []byte) (offset int, badByte byte) {
	spelled, err := c.encoding.NewEncoder().Bytes([]byte(replacement))
	canSpell := err == nil
	decoder := c.encoding.NewDecoder()
	for from := 0; ; from = offset + len(replacement) {
		gap := bytes.Index(text[from:], []byte(replacement))
		if gap < 0 {
			return len(text), 0
		}
		offset = from + gap
		_, read, _ := decoder.Transform(text[from:offset], data, true) // writes what is there already
		data = data[min(read, len(data)-1):]
		if !canSpell || !bytes.HasPrefix(data, spelled) {
			return offset, data[0]
		}
		data = data[len(spelled):]
	}
}

// holdsNUL looks for a whole unit of zeros, as half of UTF-16's bytes are zero.
func (c *charset) holdsNUL(data []byte) bool {
	if c.unitSize == 0 {
		return bytes.IndexByte(data, 0) >= 0
	}
	for ; len(data) >= c.unitSize; data = data[c.unitSize:] {
		if c.unit(data) == 0 {
			return true
		}
	}
	return false
}

// asString spares a copy, which would double the memory that a large file needs.
func asString(data []byte) string { return unsafe.String(unsafe.SliceData(data), len(data)) }
