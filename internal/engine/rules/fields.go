package rules

import (
	"fmt"
	"strconv"

	"github.com/lexall/lexall/core"
)

// A field is a word, a "quoted text" or a /regular expression/, as written.
type field struct {
	text string
	span core.Span
}

var (
	blank  = core.NewCharSet("blank", func(r rune) bool { return r == ' ' || r == '\t' })
	inLine = core.NewCharSet("in line", func(r rune) bool { return r != '\r' && r != '\n' })
	inWord = core.NewCharSet("in word", func(r rune) bool {
		return inLine.Has(r) && !blank.Has(r) && r != '#' && r != '"' && r != '/'
	})
)

// line reads the fields of one line, and its line end.
func (p *parser) line() ([]field, error) {
	var fields []field
	for c := &p.cursor; ; {
		c.MatchRun(blank)
		if c.Match('#') {
			c.MatchRun(inLine)
		}
		c.Begin()
		closed := true
		switch first := c.Advance(); first {
		case '\r', '\n', core.EndOfInput:
			return fields, nil
		case '"', '/':
			closed = skipThrough(c, first)
		default:
			c.MatchRun(inWord)
		}
		f := field{c.Lexeme(), c.Token(core.KindEOF).Span}
		if !closed {
			return nil, p.fail(f, "unterminated-pattern", "the closing %c is missing on this line", f.text[0])
		}
		fields = append(fields, f)
	}
}

func skipThrough(c *core.Cursor, delimiter rune) (closed bool) {
	for !c.Match(delimiter) {
		c.Match('\\')
		if !c.MatchSet(inLine) {
			return false
		}
	}
	return true
}

func (p *parser) unquote(f field) (string, error) {
	text, err := strconv.Unquote(f.text)
	if err != nil || f.text[0] != '"' {
		return "", p.fail(f, "bad-literal", `expected text in double quotes, with Go's escapes such as \n, \" and \\`)
	}
	if _, err := core.NewSource("", text); err != nil {
		return "", p.fail(f, "bad-literal", "the escapes in this text do not spell valid UTF-8")
	}
	return text, nil
}

func (p *parser) fail(at field, code, format string, args ...any) *core.Error {
	return &core.Error{Code: code, Message: fmt.Sprintf(format, args...), Source: p.Source, Span: at.span}
}
