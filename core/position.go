package core

import (
	"fmt"
	"unicode/utf8"
)

// A Span is a range of bytes in a source. End is exclusive.
type Span struct {
	Start, End int32
}

// A Position is an offset as a person counts it. Lines and columns start at 1.
// A column is one code point; LF, CRLF and a lone CR each end one line.
type Position struct {
	Offset    int32
	Line, Col int
}

// String gives "LINE:COL".
func (p Position) String() string { return fmt.Sprintf("%d:%d", p.Line, p.Col) }

// The index has an entry for every indexStride bytes, not for every line, so
// that neither a very long line nor very many short ones make it costly.
const indexStride = 128

type lineCol struct{ line, col int32 }

// Position resolves an offset, which is clamped to the text. The first call
// indexes the source; each later one takes constant time.
func (s *Source) Position(offset int32) Position {
	s.indexOnce.Do(s.buildIndex)
	offset = s.clamp(offset)
	slot := offset / indexStride
	known := s.index[slot]
	return s.walk(Position{slot * indexStride, int(known.line), int(known.col)}, offset)
}

// PositionAfter is [Source.Position] for a caller that moves through the source
// in order: it counts on from an earlier result, and needs no index. The zero
// Position stands for the start.
func (s *Source) PositionAfter(earlier Position, offset int32) Position {
	if offset < earlier.Offset {
		return s.Position(offset)
	}
	if earlier.Line == 0 {
		earlier = Position{Line: 1, Col: 1}
	}
	return s.walk(earlier, s.clamp(offset))
}

func (s *Source) clamp(offset int32) int32 { return min(max(offset, 0), int32(len(s.text))) }

func (s *Source) buildIndex() {
	s.index = make([]lineCol, len(s.text)/indexStride+1)
	at := Position{Line: 1, Col: 1}
	for slot := range s.index {
		at = s.walk(at, int32(slot*indexStride))
		s.index[slot] = lineCol{int32(at.Line), int32(at.Col)}
	}
}

func (s *Source) walk(from Position, to int32) Position {
	text, line, col := s.text, from.Line, from.Col
	for i := int(max(from.Offset, s.Start())); i < int(to); i++ {
		switch b := text[i]; {
		case b == '\n', b == '\r' && (i+1 == len(text) || text[i+1] != '\n'):
			line, col = line+1, 1
		case utf8.RuneStart(b):
			col++
		}
	}
	return Position{to, line, col}
}
