package input

import (
	"bufio"
	"bytes"
	"io"
	"unicode/utf8"

	"golang.org/x/text/transform"
)

const chunkSize = 32 << 10

// replacement is what x/text puts for bytes that it cannot decode.
var replacement = []byte(string(utf8.RuneError))

// A badByte is the first that could not be decoded.
type badByte struct {
	value  byte
	offset int // in the decoded text
}

// transcode writes in to text as UTF-8, a chunk at a time.
func (c *charset) transcode(text *textBuffer, in *bufio.Reader) (bad *badByte, err error) {
	decoder, audit := c.encoding.NewDecoder(), c.newAuditor()
	out := make([]byte, chunkSize)
	for {
		chunk, err := in.Peek(chunkSize)
		if err != nil && err != io.EOF {
			return nil, err
		}
		if len(chunk) == 0 {
			return bad, nil
		}
		written, read, err := decoder.Transform(out, chunk, err == io.EOF)
		if err != nil && read == 0 { // else the chunk only ended inside a character, or out is full
			return nil, err
		}
		if bad == nil {
			bad = audit.firstReplaced(out[:written], chunk[:read], text.builder.Len())
		}
		if _, err := text.Write(out[:written]); err != nil {
			return nil, err
		}
		in.Discard(read) // cannot fail: the chunk has been peeked at
	}
}

// An auditor decodes the same bytes again, to learn what a decoder does not say:
// where it replaced. Given room only for the text before a U+FFFD, a decoder
// stops at the bytes that caused it.
type auditor struct {
	decoder transform.Transformer
	genuine []byte // U+FFFD itself in this charset, or nil if it has none
}

func (c *charset) newAuditor() auditor {
	genuine, err := c.encoding.NewEncoder().Bytes(replacement)
	if err != nil {
		genuine = nil
	}
	return auditor{c.encoding.NewDecoder(), genuine}
}

// firstReplaced finds the first U+FFFD in text that data does not spell out.
// text stands at offset in the whole.
func (a auditor) firstReplaced(text, data []byte, offset int) *badByte {
	for {
		before, after, found := bytes.Cut(text, replacement)
		_, read, _ := a.decoder.Transform(before, data, true) // writes what is there already
		if !found {
			return nil
		}
		data, offset = data[min(read, len(data)-1):], offset+len(before)
		if a.genuine == nil || !bytes.HasPrefix(data, a.genuine) {
			return &badByte{data[0], offset}
		}
		text, data, offset = after, data[len(a.genuine):], offset+len(replacement)
	}
}
