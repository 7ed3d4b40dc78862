// Package table runs the minimal DFA of all rules until it has no move, and backs
// up to the last state that accepted.
package table

import (
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/designs/scan"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

type design struct {
	rules.Binding
	cycling []bool // by row: see [automata.DFA.Cycling]

	// The DFA as one slice, in which a state is the index of its row, so that a
	// move is one load. A row has a cell for each class, then the accepted rule.
	cells []int32
	width int

	asciiClass [utf8.RuneSelf]int32
}

// New prepares a mode for the table design. It never fails.
func New(b rules.Binding) (scan.Design, error) {
	dfa := b.Minimal
	d := &design{Binding: b, width: len(dfa.Alphabet.Classes) + 1}
	for state, row := range dfa.Next {
		for _, next := range row {
			d.cells = append(d.cells, next*int32(d.width))
		}
		d.cells = append(d.cells, int32(dfa.Accept[state]))
	}
	d.cycling = make([]bool, len(d.cells))
	for state, cycling := range dfa.Cycling() {
		d.cycling[state*d.width] = cycling
	}
	for r := range rune(utf8.RuneSelf) {
		d.asciiClass[r] = int32(dfa.Alphabet.ClassOf(r))
	}
	return d, nil
}

func (d *design) accepted(row int) (rule int) { return int(d.cells[row+d.width-1]) }

// move gives the row after the first character of text, and that character's size.
func (d *design) move(row int, text string) (next, size int) {
	if text[0] < utf8.RuneSelf {
		return int(d.cells[row+int(d.asciiClass[text[0]])]), 1
	}
	r, size := utf8.DecodeRuneInString(text)
	return int(d.cells[row+d.Minimal.Alphabet.ClassOf(r)]), size
}

func (d *design) New(src *core.Source, options core.Options) scan.Lexer {
	return &lexer{Scanner: scan.NewScanner(&d.Binding, src, options), design: d}
}

type lexer struct {
	scan.Scanner
	design *design
	failed failures
}

func (l *lexer) Next() core.Token {
	for l.Pos < len(l.Text) {
		if token, wanted := l.Take(l.MatchAt(l.Pos)); wanted {
			return token
		}
	}
	return l.EOF()
}

// MatchAt runs the DFA until it has no move. Most often it then stands in a state
// that accepts; only if not does it look for the last one that did.
func (l *lexer) MatchAt(offset int) (rule, end int) {
	l.Pos = offset
	d := l.design
	row, reached := automata.Start*d.width, offset
	plain := offset >= l.failed.horizon && !l.Traced()
	for {
		if plain {
			row, reached = d.runASCII(l.Text, row, reached)
		}
		if reached == len(l.Text) || plain && l.Text[reached] < utf8.RuneSelf {
			break
		}
		next, size := d.move(row, l.Text[reached:])
		if !plain {
			next = l.watch(row, next, reached, size)
		}
		if next == automata.Dead {
			break
		}
		row, reached = next, reached+size
	}
	if rule = d.accepted(row); rule != automata.NoRule || reached == offset {
		return rule, reached
	}
	return l.backUp(reached)
}

// runASCII is the hot loop: moves on ASCII with nobody watching.
func (d *design) runASCII(text string, row, offset int) (int, int) {
	cells := d.cells
	for ; uint(offset) < uint(len(text)) && text[offset] < utf8.RuneSelf; offset++ {
		next := int(cells[row+int(d.asciiClass[text[offset]])])
		if next == automata.Dead {
			break
		}
		row = next
	}
	return row, offset
}

// watch tells the tracer of a move, and refuses one that is known to fail.
func (l *lexer) watch(row, next, offset, size int) int {
	d := l.design
	step, rule := core.Step{Event: core.EventState, Name: "no move"}, automata.NoRule
	switch {
	case next == automata.Dead:
	case d.cycling[next] && l.failed.has(next, offset+size):
		step.Name, next = "failed here before", automata.Dead
	default:
		step.Name, step.OK = "", true
		row, rule, offset = next, d.accepted(next), offset+size
	}
	if l.Traced() {
		l.Examined++
		step.State = row / d.width
		l.Note(step, rule, offset)
	}
	return next
}

// backUp finds the last state that accepted on the way to reached.
func (l *lexer) backUp(reached int) (rule, end int) {
	d := l.design
	end, kept := l.Pos, automata.Start*d.width
	row, size, cycled := kept, 0, false
	for offset := l.Pos; offset < reached; offset += size {
		if row, size = d.move(row, l.Text[offset:]); d.accepted(row) != automata.NoRule {
			end, kept = offset+size, row
		}
		cycled = cycled || d.cycling[row]
	}
	if rule = automata.NoRule; end > l.Pos {
		rule = d.accepted(kept)
	}
	if l.Traced() {
		l.Examined += utf8.RuneCountInString(l.Text[l.Pos:reached])
		l.Note(core.Step{Event: core.EventBackUp, OK: true, State: kept / d.width}, rule, end)
	}
	if cycled && reached-end > shortOvershoot {
		l.remember(kept, end, reached)
	}
	return rule, end
}

// An overshoot of up to this many bytes is cheaper to repeat than to remember.
const shortOvershoot = 16

// remember notes that no match lies along an overshoot. A state on no cycle is
// passed at most once for a token, so it is not worth the note.
func (l *lexer) remember(row, from, to int) {
	d := l.design
	l.failed.forgetBefore(l.Pos)
	for size := 0; from < to; from += size {
		if row, size = d.move(row, l.Text[from:]); d.cycling[row] {
			l.failed.add(row, from+size)
		}
	}
}
