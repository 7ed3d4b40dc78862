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
	if right := corrections[name]; right != nil {
		found = right
	}
	return &charset{name: name, encoding: found}, nil
}

// sampleSize is how much of the input detection looks at.
const sampleSize = 4096

// detect picks a charset by the input's start, and says if a mark decided.
func detect(sample []byte, labelled *charset) (c *charset, marked bool) {
	for _, c := range unicodeCharsets {
		if bytes.HasPrefix(sample, []byte(c.mark)) {
			return c, true
		}
	}
	if labelled != nil {
		return labelled, false
	}
	for _, c := range unicodeCharsets {
		if c.unitSize > 0 && c.fitsUnmarked(sample) {
			return c, false
		}
	}
	return utf8Charset, false
}

// fitsUnmarked reports whether sample looks like a program in this wide charset:
// much ASCII text, and no control characters. NUL is a character in UTF-8 too,
// so bytes that are valid UTF-8 need more proof than those that are not.
func (c *charset) fitsUnmarked(sample []byte) bool {
	if len(sample)%c.unitSize != 0 || len(sample) < 4 {
		return false
	}
	units, ascii := len(sample)/c.unitSize, 0
	for i := 0; i < len(sample); i += c.unitSize {
		switch unit := c.unit(sample[i:]); {
		case unit == '\t', unit == '\n', unit == '\r', ' ' <= unit && unit <= '~':
			ascii++
		case unit < ' ' && unit != '\f', unit > utf8.MaxRune:
			return false
		}
	}
	return 2*ascii > units || 8*ascii > units && !utf8.Valid(sample)
}

func (c *charset) unit(data []byte) uint32 {
	if c.unitSize == 2 {
		return uint32(c.order.Uint16(data))
	}
	return c.order.Uint32(data)
}
