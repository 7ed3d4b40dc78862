package input

import (
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/transform"
)

// corrections has the encodings that x/text does not decode as WHATWG's Encoding
// Standard says, by their names there.
var corrections = map[string]encoding.Encoding{
	"gb18030":   corrected{simplifiedchinese.GB18030, gb18030Length, correctGB18030},
	"gbk":       corrected{simplifiedchinese.GB18030, gb18030Length, correctGB18030}, // the two share a decoder
	"shift_jis": corrected{japanese.ShiftJIS, shiftJISLength, correctShiftJIS},
}

// A corrected is an encoding without shift states, some of whose codes are
// decoded otherwise. A code is a character's bytes.
type corrected struct {
	encoding.Encoding
	length  func(data []byte) int  // of the code that data starts with; it may be cut off
	correct func(code []byte) rune // 0 where the encoding is right
}

func (c corrected) NewDecoder() *encoding.Decoder {
	return &encoding.Decoder{Transformer: correctedDecoder{corrected: c, usual: c.Encoding.NewDecoder()}}
}

type correctedDecoder struct {
	transform.NopResetter
	corrected
	usual transform.Transformer
}

func (d correctedDecoder) Transform(dst, src []byte, atEOF bool) (written, read int, err error) {
	for read < len(src) {
		end, size, r := d.nextCorrection(src, read, len(dst)-written)
		w, n, err := d.usual.Transform(dst[written:], src[read:end], end < len(src) || atEOF)
		if written, read = written+w, read+n; err != nil {
			return written, read, err
		}
		if size > 0 {
			if utf8.RuneLen(r) > len(dst)-written {
				return written, read, transform.ErrShortDst
			}
			written, read = written+utf8.EncodeRune(dst[written:], r), read+size
		}
	}
	return written, read, nil
}

// nextCorrection finds the next code to correct, or gives size 0. It looks little
// further than there is room to decode, as an auditor calls with little room.
func (d correctedDecoder) nextCorrection(src []byte, from, room int) (at, size int, r rune) {
	for at = from; at < len(src) && at-from <= room; at += size {
		if size = 1; src[at] < utf8.RuneSelf {
			continue
		}
		if size = d.length(src[at:]); at+size > len(src) {
			return len(src), 0, 0
		}
		if r = d.correct(src[at : at+size]); r != 0 {
			return at, size, r
		}
	}
	return at, 0, 0
}

func gb18030Length(data []byte) int {
	switch {
	case data[0] == 0x80 || data[0] == 0xFF:
		return 1
	case len(data) > 1 && '0' <= data[1] && data[1] <= '9':
		return 4
	default:
		return 2
	}
}

// The codes that later editions of GB 18030 gave other characters.
var gb18030Revised = map[string]rune{
	"\xA6\xD9": 0xFE10, "\xA6\xDA": 0xFE12, "\xA6\xDB": 0xFE11, "\xA6\xDC": 0xFE13, "\xA6\xDD": 0xFE14,
	"\xA6\xDE": 0xFE15, "\xA6\xDF": 0xFE16, "\xA6\xEC": 0xFE17, "\xA6\xED": 0xFE18, "\xA6\xF3": 0xFE19,
	"\xFE\x59": 0x9FB4, "\xFE\x61": 0x9FB5, "\xFE\x66": 0x9FB6, "\xFE\x67": 0x9FB7, "\xFE\x6D": 0x9FB8,
	"\xFE\x7E": 0x9FB9, "\xFE\x90": 0x9FBA, "\xFE\xA0": 0x9FBB,
	"\xA8\xBC": 0x1E3F, "\x81\x35\xF4\x37": 0xE7C7,
}

func correctGB18030(code []byte) rune {
	if r := gb18030Revised[string(code)]; r != 0 || len(code) != 2 {
		return r
	}
	switch lead, trail := rune(code[0]), rune(code[1]); {
	case trail < 0x40 || trail == 0x7F || trail == 0xFF:
		return utf8.RuneError // x/text takes 3A to 3F for digits
	// The three areas for characters that users define.
	case 0xAA <= lead && lead <= 0xAF && trail >= 0xA1:
		return 0xE000 + (lead-0xAA)*94 + trail - 0xA1
	case lead >= 0xF8 && trail >= 0xA1:
		return 0xE234 + (lead-0xF8)*94 + trail - 0xA1
	case 0xA1 <= lead && lead <= 0xA7 && trail <= 0xA0 && string(code) != "\xA3\xA0": // which is a space
		return 0xE4C6 + (lead-0xA1)*96 + trailIndex(trail)
	default:
		return 0
	}
}

func shiftJISLength(data []byte) int {
	if lead := data[0]; 0x81 <= lead && lead <= 0x9F || 0xE0 <= lead && lead <= 0xFC {
		return 2
	}
	return 1
}

// correctShiftJIS decodes the area for characters that users define.
func correctShiftJIS(code []byte) rune {
	if len(code) != 2 || code[0] < 0xF0 || code[0] > 0xF9 || code[1] < 0x40 || code[1] == 0x7F || code[1] > 0xFC {
		return 0
	}
	return 0xE000 + rune(code[0]-0xF0)*188 + trailIndex(rune(code[1]))
}

// trailIndex numbers second bytes from 40, of which 7F is none.
func trailIndex(trail rune) rune {
	if trail > 0x7F {
		trail--
	}
	return trail - 0x40
}
