package input

import (
	"bufio"
	"errors"
	"fmt"
	"strings"

	"github.com/lexall/lexall/core"
)

// decode reads all of in, even behind a bad byte: being too large or binary is
// the better explanation.
func (c *charset) decode(name string, in *bufio.Reader, size int, marked bool) (*core.Source, error) {
	var text textBuffer
	var bad *badByte
	var err error
	if c == utf8Charset {
		text.builder.Grow(size)
		_, err = in.WriteTo(&text) // with its mark, which offsets count
	} else {
		if marked {
			in.Discard(len(c.mark)) // cannot fail: the mark has been peeked at
		}
		bad, err = c.transcode(&text, in)
	}
	if err != nil {
		return nil, FileError(name, err)
	}

	whole := text.builder.String()
	src, err := c.source(name, whole, bad)
	invalid, ok := errors.AsType[*core.Error](err)
	switch {
	case !ok:
		return src, err
	case strings.Contains(whole, "\x00"):
		return nil, fmt.Errorf("%s: this is a binary file: it holds NUL bytes, and is not valid %s", name, c.name)
	case marked:
		invalid.Hint = fmt.Sprintf("the byte-order mark says %s, and overrules --encoding: the file is damaged or mixes encodings, so save it again", c.name)
	default:
		invalid.Hint = "pass --encoding with the file's encoding, such as windows-1252 or shift_jis"
	}
	return nil, invalid
}

func (c *charset) source(name, text string, bad *badByte) (*core.Source, error) {
	if bad == nil {
		return core.NewSource(name, text)
	}
	before, err := core.NewSource(name, text[:bad.offset])
	if err != nil {
		return nil, err
	}
	return nil, &core.Error{
		Code:    "invalid-encoding",
		Message: fmt.Sprintf("byte 0x%02X does not start a valid %s character", bad.value, c.name),
		Source:  before,
		Span:    core.Span{Start: int32(bad.offset), End: int32(bad.offset)},
	}
}

// A textBuffer never holds two copies of a large text. Once past a few
// megabytes, it grows straight to the limit: a strings.Builder does not clear
// its memory, so the pages cost nothing until they are written.
type textBuffer struct{ builder strings.Builder }

func (t *textBuffer) Write(p []byte) (int, error) {
	const large = 4 << 20
	size := t.builder.Len() + len(p)
	if size > core.MaxSourceSize {
		return 0, core.ErrTooLarge
	}
	if size > max(t.builder.Cap(), large) {
		t.builder.Grow(core.MaxSourceSize - t.builder.Len())
	}
	return t.builder.Write(p)
}
