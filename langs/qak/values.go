package qak

import (
	"strconv"
	"strings"

	"github.com/lexall/lexall/core"
)

func decode(kind core.Kind, text string) any {
	switch kind {
	case BooleanLiteral:
		return text == "true"
	case IntegerLiteral:
		return decodeInteger(text)
	case ByteLiteral, ShortLiteral, LongLiteral:
		return decodeInteger(text[:len(text)-1])
	case FloatLiteral, DoubleLiteral:
		if value, err := strconv.ParseFloat(strings.TrimRight(text, "fd"), 64); err == nil {
			return value
		}
	case CharacterLiteral, StringLiteral:
		return unescape(text[1 : len(text)-1])
	}
	return nil
}

func decodeInteger(text string) any {
	base := 10
	digits, isHex := strings.CutPrefix(text, "0x")
	if isHex {
		base = 16
	}
	if value, err := strconv.ParseInt(digits, base, 64); err == nil {
		return value
	}
	return nil
}

var escapes = map[byte]byte{'n': '\n', 't': '\t', 'r': '\r', '0': 0}

func unescape(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	value := make([]byte, 0, len(text))
	for i := 0; i < len(text); i++ {
		b := text[i]
		if b == '\\' && i+1 < len(text) {
			i++
			b = text[i]
			if special, ok := escapes[b]; ok {
				b = special
			}
		}
		value = append(value, b)
	}
	return string(value)
}
