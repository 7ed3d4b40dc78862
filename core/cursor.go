package core

import (
	"math/bits"
	"strings"
	"unicode/utf8"
)

// EndOfInput is what a [Cursor] reads past the last character. NUL is an
// ordinary character.
const EndOfInput rune = -1

// A Cursor moves over a source by code points, and remembers where the token in
// progress began:
//
//	v a r   c o u n t   =   1
//	        ^     ^
//	        start pos          Lexeme() is "cou", Peek() is 'n'
//
// The field next caches the byte at pos. An ASCII value there settles a call in
// one comparison, inlined into the lexer. Any other value sends the call down
// its general path, which decodes UTF-8, minds the end of input and serves the
// tracer. So next is made to be non-ASCII at the end and while tracing, and the
// fast paths need to know of neither.
type Cursor struct {
	text       string
	start, pos int
	next       byte
	probe
}

// notASCII is the cached byte at the end of input, and while tracing.
const notASCII = 0xFF

// NewCursor stands at the first character of src. trace may be nil.
func NewCursor(src *Source, trace func(Step)) Cursor {
	c := Cursor{text: src.Text(), probe: newProbe(trace)}
	c.seek(int(src.Start()))
	c.Begin()
	return c
}

func (c *Cursor) seek(pos int) {
	c.pos, c.next = pos, notASCII
	if uint(pos) < uint(len(c.text)) {
		c.next = c.text[pos] | c.detour
	}
}

// AtEnd reports whether no character is left.
func (c *Cursor) AtEnd() bool { return c.pos >= len(c.text) }

// Peek gives the next character without consuming it.
func (c *Cursor) Peek() rune {
	if c.next < utf8.RuneSelf {
		return rune(c.next)
	}
	return c.peek(0)
}

// PeekAt looks n characters further than [Cursor.Peek].
func (c *Cursor) PeekAt(n int) rune { return c.peek(n) }

func (c *Cursor) peek(n int) rune {
	seen, passed := EndOfInput, 0
	for _, r := range c.text[c.pos:] {
		if passed == n {
			c.examined++
			seen = r
			break
		}
		passed++
	}
	if c.reportPeeks {
		c.reportPeek(seen, n)
	}
	return seen
}

// Advance consumes the next character and gives it.
func (c *Cursor) Advance() rune {
	r, size := rune(c.next), 1
	if r >= utf8.RuneSelf {
		r, size = c.decode()
	}
	c.seek(c.pos + size)
	return r
}

func (c *Cursor) decode() (r rune, size int) {
	if c.AtEnd() {
		return EndOfInput, 0
	}
	c.examined++
	return utf8.DecodeRuneInString(c.text[c.pos:])
}

// Match consumes the next character if it is want.
func (c *Cursor) Match(want rune) bool {
	return (rune(c.next) == want || c.next >= utf8.RuneSelf) && c.match(want)
}

func (c *Cursor) match(want rune) bool {
	if c.next < utf8.RuneSelf {
		c.seek(c.pos + 1)
		return true
	}
	from := c.pos
	if r, size := c.decode(); r == want {
		c.seek(from + size)
	}
	if c.reportMatches {
		c.reportMatch(2, quoteCharacters(string(want)), from)
	}
	return c.pos > from
}

// MatchText consumes want, which must not be empty, if all of it comes next.
func (c *Cursor) MatchText(want string) bool {
	return (c.next == want[0] || c.next >= utf8.RuneSelf) && c.matchText(want)
}

func (c *Cursor) matchText(want string) bool {
	from := c.pos
	if strings.HasPrefix(c.text[from:], want) {
		c.seek(from + len(want))
	}
	if hooks && c.trace != nil {
		c.traceMatchText(want, from)
	}
	return c.pos > from
}

// MatchSet consumes the next character if it is in set.
func (c *Cursor) MatchSet(set *CharSet) bool {
	return set.perhaps[c.next] && c.matchSet(set)
}

func (c *Cursor) matchSet(set *CharSet) bool {
	if c.next < utf8.RuneSelf {
		c.seek(c.pos + 1)
		return true
	}
	from := c.pos
	if r, size := c.decode(); set.Has(r) {
		c.seek(from + size)
	}
	if c.reportMatches {
		c.reportMatch(2, set.name, from)
	}
	return c.pos > from
}

// MatchRun consumes characters as long as they are in set, and reports whether
// there was one.
func (c *Cursor) MatchRun(set *CharSet) bool {
	return set.perhaps[c.next] && c.matchRun(set)
}

// matchRun takes ASCII a word at a time, because a loop over bytes mispredicts
// its last branch.
func (c *Cursor) matchRun(set *CharSet) bool {
	text, pos := c.text, c.pos+1
	if c.next >= utf8.RuneSelf {
		return c.finishRun(set, c.pos)
	}
	if c.next == ' ' && uint(pos) < uint(len(text)) && !set.perhaps[text[pos]] {
		c.pos, c.next = pos, text[pos] // the commonest run of all: one blank
		return true
	}
	for ; len(text)-pos >= wordSize; pos += wordSize {
		word, r := loadWord(text[pos:pos+wordSize]), &set.ranges
		members := r[0].members(word) | r[1].members(word) | r[2].members(word) | r[3].members(word) | r[4].members(word)
		if stops := (^members | word) & highBits; stops != 0 {
			pos += bits.TrailingZeros64(stops) >> 3
			if next := text[pos]; !set.perhaps[next] {
				c.pos, c.next = pos, next
				return true
			}
			break
		}
	}
	return c.finishRun(set, pos)
}

// finishRun is the general path, for a run that is known to reach pos.
func (c *Cursor) finishRun(set *CharSet, pos int) bool {
	from := c.pos
	c.seek(pos)
	for r, size := c.decode(); set.Has(r); r, size = c.decode() {
		c.seek(c.pos + size)
	}
	if c.reportMatches {
		c.reportMatch(3, set.name+" run", from)
	}
	return c.pos > from
}

// Mark gives the cursor's offset, for [Cursor.Reset].
func (c *Cursor) Mark() int32 { return int32(c.pos) }

// Reset moves the cursor to a mark, back or forward.
func (c *Cursor) Reset(mark int32) { c.seek(int(mark)) }

// Begin starts a token here.
func (c *Cursor) Begin() { c.start = c.pos }

// Lexeme is the text consumed since [Cursor.Begin].
func (c *Cursor) Lexeme() string { return c.text[c.start:c.pos] }

// Token makes a token of the text consumed since [Cursor.Begin].
func (c *Cursor) Token(kind Kind) Token {
	return Token{Span: c.span(), Kind: kind}
}

// Fail makes an error token of the text consumed since [Cursor.Begin].
func (c *Cursor) Fail(code Code) Token {
	return Token{Span: c.span(), Kind: KindError, Code: code}
}

func (c *Cursor) span() Span { return Span{int32(c.start), int32(c.pos)} }
