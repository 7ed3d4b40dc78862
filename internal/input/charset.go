package input

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// A charset is an encoding, with what is needed to recognise it.
type charset struct {
	name     string
	encoding encoding.Encoding
	mark     string // its byte-order mark, if it has one

	// For UTF-16 and UTF-32 only.
	unitSize int
	order    binary.ByteOrder
}

var utf8Charset = &charset{name: "UTF-8", encoding: unicode.UTF8, mark: "\xEF\xBB\xBF"}

// UTF-32 comes first, because its little-endian mark starts with UTF-16's.
var unicodeCharsets = []*charset{
	utf8Charset,
	{"UTF-32LE", utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), "\xFF\xFE\x00\x00", 4, binary.LittleEndian},
	{"UTF-32BE", utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), "\x00\x00\xFE\xFF", 4, binary.BigEndian},
	{"UTF-16LE", unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), "\xFF\xFE", 2, binary.LittleEndian},
	{"UTF-16BE", unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), "\xFE\xFF", 2, binary.BigEndian},
}

// CheckEncoding gives the error that [Read] would for this label, so that a
// command with many files can say it once.
func CheckEncoding(label string) error {
	_, err := lookUp(label)
	return err
}

// lookUp gives nil for the empty label.
func lookUp(label string) (*charset, error) {
	if label == "" {
		return nil, nil
	}
	name := label
	found, err := htmlindex.Get(label)
	if err == nil {
		name, err = htmlindex.Name(found)
	}
	for _, c := range unicodeCharsets {
		if strings.EqualFold(c.name, name) {
			return c, nil
		}
	}
	// WHATWG gives Replacement for the encodings that it refuses to decode.
	if err != nil || found == encoding.Replacement {
		return nil, fmt.Errorf("unknown encoding %q: use a WHATWG label such as utf-8, utf-16le, windows-1252 or shift_jis", label)
	}
	return &charset{name: name, encoding: found}, nil
}

// detect picks data's charset, and gives the length of its mark.
func detect(data []byte, labelled *charset) (c *charset, markSize int) {
	for _, c := range unicodeCharsets {
		if bytes.HasPrefix(data, []byte(c.mark)) {
			return c, len(c.mark)
		}
	}
	if labelled != nil {
		return labelled, 0
	}
	for _, c := range unicodeCharsets {
		if c.unitSize > 0 && c.fitsUnmarked(data) {
			return c, 0
		}
	}
	return utf8Charset, 0
}

// fitsUnmarked reports whether data starts like a program in this wide charset:
// mostly ASCII text, and no NUL. NUL is a character in UTF-8 too, so one unit
// alone proves nothing, and bytes that are valid UTF-8 need more proof.
func (c *charset) fitsUnmarked(data []byte) bool {
	const sampleSize = 4096
	if len(data)%c.unitSize != 0 || len(data) < 4 {
		return false
	}
	sample := data[:min(len(data), sampleSize)]
	units, ascii := len(sample)/c.unitSize, 0
	for i := 0; i < len(sample); i += c.unitSize {
		switch unit := c.unit(sample[i:]); {
		case unit == '\t', unit == '\n', unit == '\r', ' ' <= unit && unit <= '~':
			ascii++
		case unit < ' ' && unit != '\f', unit > utf8.MaxRune:
			return false
		}
	}
	return 2*ascii > units || 8*ascii > units && !utf8.Valid(data)
}

func (c *charset) unit(data []byte) uint32 {
	if c.unitSize == 2 {
		return uint32(c.order.Uint16(data))
	}
	return c.order.Uint32(data)
}
