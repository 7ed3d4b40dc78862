package rules

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/lexall/lexall/core"
)

// A field is a word, an arrow, a "quoted text" or a /regular expression/, as written.
type field struct {
	text string
	span core.Span
}

const arrow = "->"

var (
	blank  = core.NewCharSet("blank", func(r rune) bool { return r == ' ' || r == '\t' })
	inLine = core.NewCharSet("in line", func(r rune) bool { return r != '\r' && r != '\n' })
	inWord = core.NewCharSet("in word", func(r rune) bool {
		return inLine.Has(r) && !blank.Has(r) && r != '#' && r != '"' && r != '/'
	})
)

// line reads the fields of one line, and its line end. After a mistake it gives
// the fields before it.
func (p *parser) line() (fields []field, err *core.Error) {
	c := &p.cursor
	for err == nil {
		c.MatchRun(blank)
		if c.Peek() == '#' || !inLine.Has(c.Peek()) {
			break
		}
		var f field
		if f, err = p.field(); err == nil {
			fields = append(fields, f)
		}
	}
	c.MatchRun(inLine)
	c.Advance()
	return fields, err
}

func (p *parser) field() (field, *core.Error) {
	c := &p.cursor
	c.Begin()
	closed := true
	switch first := c.Peek(); {
	case first == '"' || first == '/':
		closed = skipThrough(c, c.Advance())
		if first == '"' && c.Peek() == 'i' && (!inWord.Has(c.PeekAt(1)) || c.PeekAt(1) == '-') {
			c.Advance()
		}
	case c.MatchText(arrow):
	default:
		for !strings.HasPrefix(p.Source.Text()[c.Mark():], arrow) && c.MatchSet(inWord) {
		}
	}
	f := field{c.Lexeme(), c.Token(core.KindEOF).Span}
	if err := p.mistypedField(f, closed); err != nil {
		return f, err
	}
	if !closed {
		return f, p.fail(f, "unterminated-pattern", "the closing %c is missing on this line", f.text[0])
	}
	return f, nil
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

// part gives the bytes of f from start to end.
func (f field) part(start, end int) field {
	return field{f.text[start:end], core.Span{Start: f.span.Start + int32(start), End: f.span.Start + int32(end)}}
}

func (p *parser) joined(fields []field) field {
	span := core.Span{Start: fields[0].span.Start, End: fields[len(fields)-1].span.End}
	return field{p.Source.Slice(span), span}
}

func (p *parser) unquote(f field) (string, *core.Error) {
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

func withHint(err *core.Error, format string, args ...any) *core.Error {
	err.Hint = fmt.Sprintf(format, args...)
	return err
}
