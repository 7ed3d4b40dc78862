package designs

import (
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

// A Table runs the minimal DFA until it has no move, and backs up to the last
// state that accepted.
type Table struct {
	vocabulary
	dfa *automata.DFA

	// The DFA as one slice, in which a state is the index of its row, so that a
	// move is one load. A row has a cell for each class, then the accepted rule.
	cells []int32
	width int

	asciiClass [utf8.RuneSelf]int32
}

// NewTable prepares a grammar for the table design.
func NewTable(g *rules.Grammar, outcomes []rules.Outcome) *Table {
	t := &Table{vocabulary: newVocabulary(g, outcomes), dfa: g.Minimal, width: len(g.Minimal.Alphabet.Classes) + 1}
	for state, row := range t.dfa.Next {
		for _, next := range row {
			t.cells = append(t.cells, next*int32(t.width))
		}
		t.cells = append(t.cells, int32(t.dfa.Accept[state]))
	}
	for r := range rune(utf8.RuneSelf) {
		t.asciiClass[r] = int32(t.dfa.Alphabet.ClassOf(r))
	}
	return t
}

// New returns a lexer for src.
func (t *Table) New(src *core.Source, options core.Options) core.Lexer {
	return t.NewLexer(src, options)
}

// NewLexer is New for a caller that needs [TableLexer.TokenAt].
func (t *Table) NewLexer(src *core.Source, options core.Options) *TableLexer {
	return &TableLexer{scanner: newScanner(&t.vocabulary, src, options), table: t}
}

// A TableLexer is a lexer of the table design.
type TableLexer struct {
	scanner
	table  *Table
	failed failures
}

// Next gives the next token.
func (l *TableLexer) Next() core.Token {
	for l.pos < len(l.text) {
		if token, wanted := l.take(l.longestMatch()); wanted {
			return token
		}
	}
	return l.eof()
}

// TokenAt lexes the one token at offset, and says whether the options want it.
// Offsets must lie before the end of the text, and never go back.
func (l *TableLexer) TokenAt(offset int) (token core.Token, wanted bool) {
	l.pos = offset
	return l.take(l.longestMatch())
}

// longestMatch runs the DFA until it has no move. Most often it then stands in
// a state that accepts; only if not does it look for the last one that did.
func (l *TableLexer) longestMatch() (rule, end int) {
	t := l.table
	row, reached := automata.Start*t.width, l.pos
	plain := l.pos >= l.failed.horizon && !(hooks && l.Trace != nil)
	for {
		if plain {
			row, reached = t.runASCII(l.text, row, reached)
		}
		if reached == len(l.text) || plain && l.text[reached] < utf8.RuneSelf {
			break
		}
		next, size := l.move(row/t.width, reached)
		if next == automata.Dead {
			break
		}
		row, reached = next*t.width, reached+size
	}
	if rule = int(t.cells[row+t.width-1]); rule != automata.NoRule || reached == l.pos {
		return rule, reached
	}
	return l.backUp(reached)
}

// runASCII is the hot loop: moves on ASCII with nobody watching.
func (t *Table) runASCII(text string, row, offset int) (int, int) {
	cells := t.cells
	for ; uint(offset) < uint(len(text)) && text[offset] < utf8.RuneSelf; offset++ {
		next := int(cells[row+int(t.asciiClass[text[offset]])])
		if next == automata.Dead {
			break
		}
		row = next
	}
	return row, offset
}

// move is one move on any character. It tells the tracer, and refuses a move
// that is known to fail.
func (l *TableLexer) move(state, offset int) (next, size int) {
	r, size := utf8.DecodeRuneInString(l.text[offset:])
	step := core.Step{Event: core.EventState, Name: "no move", State: state}
	switch next = l.table.dfa.Move(state, r); {
	case next == automata.Dead:
	case l.failed.has(next, offset+size):
		step.Name, next = "failed here before", automata.Dead
	default:
		step.Name, step.OK, step.State = l.nameOf(l.table.dfa.Accept[next]), true, next
		offset += size
	}
	if hooks && l.Trace != nil {
		l.examined++
		l.note(step, offset)
	}
	return next, size
}

func (l *TableLexer) nameOf(rule int) string {
	if rule == automata.NoRule {
		return ""
	}
	return l.names[rule]
}

// An overshoot of up to this many bytes is cheaper to repeat than to remember.
const shortOvershoot = 16

// backUp finds the last state that accepted on the way to reached, and remembers
// that none after it leads to a match.
func (l *TableLexer) backUp(reached int) (rule, end int) {
	dfa := l.table.dfa
	rule, end = automata.NoRule, l.pos
	state, kept := automata.Start, automata.Start
	for i, r := range l.text[l.pos:reached] {
		if state = dfa.Move(state, r); dfa.Accept[state] != automata.NoRule {
			rule, end, kept = dfa.Accept[state], l.pos+i+utf8.RuneLen(r), state
		}
	}
	if hooks && l.Trace != nil {
		l.examined += utf8.RuneCountInString(l.text[l.pos:reached])
		l.note(core.Step{Event: core.EventBackUp, Name: l.nameOf(rule), OK: true, State: kept}, end)
	}
	if reached-end > shortOvershoot {
		l.failed.forgetBefore(l.pos)
		for i, r := range l.text[end:reached] {
			kept = dfa.Move(kept, r)
			l.failed.add(kept, end+i+utf8.RuneLen(r))
		}
	}
	return rule, end
}
