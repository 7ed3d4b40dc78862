package lanes

import (
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/designs/layers"
)

// New returns a lexer for src. It is not traced.
func (m *Machine) New(src *core.Source, options core.Options) core.Lexer {
	start := int(src.Start())
	l := &lexer{
		machine: m, text: src.Text(), labels: &m.withoutTrivia, pos: start, scanned: start,
		src: src, trivia: options.Trivia, block: new(block),
	}
	if options.Trivia {
		l.labels = &m.all
	}
	return l
}

type lexer struct {
	machine *Machine
	labels  *labels
	table   *layers.ModeLexer
	src     *core.Source
	trivia  bool
	text    string
	pos     int // where the next token starts

	block       *block
	scanned     int   // where the block ends
	state       uint8 // the state there
	next, count int   // the block's tokens that are not yet used

	// After backing up, the block's cuts are not to be trusted until one falls
	// where a true token starts. Till then the table lexer does the work.
	astray bool

	buffer  [256]core.Token // for Next
	waiting []core.Token
}

func (l *lexer) Next() core.Token {
	if len(l.waiting) == 0 {
		l.waiting = l.buffer[:l.Fill(l.buffer[:])]
	}
	token := l.waiting[0]
	l.waiting = l.waiting[1:]
	return token
}

func (l *lexer) Fill(tokens []core.Token) int {
	n := copy(tokens, l.waiting)
	l.waiting = l.waiting[n:]
	if n > 0 && tokens[n-1].Kind == core.KindEOF {
		return n
	}
	for n < len(tokens) {
		switch {
		case l.pos == len(l.text):
			tokens[n] = core.Token{Span: core.Span{Start: int32(l.pos), End: int32(l.pos)}}
			return n + 1
		case l.astray:
			n += l.handOver(&tokens[n])
		case l.next == l.count:
			l.scanBlock()
		default:
			stored, used := l.machine.emit(tokens[n:], l.block, l.next, l.count, l.labels)
			n, l.next = n+stored, l.next+used
			l.pos = int(l.block.bounds[l.next])
			l.astray = l.next < l.count && n < len(tokens)
		}
	}
	return n
}

func (l *lexer) scanBlock() {
	m, b := l.machine, l.block
	size := m.load(b, l.text[l.scanned:])
	b.states[0], b.bounds[0] = l.state, int32(l.pos)
	m.step(b, size)
	l.next, l.count = 0, m.cut(b, size, l.scanned)
	l.scanned, l.state = l.scanned+size, b.states[size]
	if l.scanned == len(l.text) { // which ends the last token
		b.last[l.count], b.bounds[l.count+1] = l.state, int32(l.scanned)
		l.count++
	}
}

// handOver lets the table lexer make one token, and gives 1 if it is wanted.
func (l *lexer) handOver(token *core.Token) (stored int) {
	if l.table == nil {
		l.table = l.machine.table.NewLexer(l.src, core.Options{Trivia: l.trivia})
	}
	var wanted bool
	if *token, wanted = l.table.TokenAt(l.pos); wanted {
		stored = 1
	}
	l.pos = int(token.End)
	for l.next < l.count && int(l.block.bounds[l.next]) < l.pos {
		l.next++
	}
	if l.pos >= l.scanned { // the next block can start afresh
		l.next, l.scanned, l.state, l.astray = l.count, l.pos, 0, false
	} else {
		l.astray = int(l.block.bounds[l.next]) != l.pos
	}
	return stored
}
