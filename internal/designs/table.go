package designs

import (
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/automata"
	"github.com/lexall/lexall/internal/rules"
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

	asciiClass [256]int32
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

func (l *TableLexer) longestMatch() (rule, end int) {
	t := l.table
	cells, text := t.cells, l.text
	rule, end = automata.NoRule, l.pos
	row, reached := automata.Start*t.width, l.pos

	// Tracing and the memory of failures share one test, which is mostly false.
	watchUntil := l.failed.horizon
	if hooks && l.Trace != nil {
		watchUntil = len(text)
	}
	for reached < len(text) {
		class, size := int(t.asciiClass[text[reached]]), 1
		if text[reached] >= utf8.RuneSelf || reached < watchUntil {
			var allowed bool
			if class, size, allowed = l.lookClosely(row/t.width, reached); !allowed {
				break
			}
		}
		if row = int(cells[row+class]); row == automata.Dead {
			break
		}
		reached += size
		if accepted := cells[row+t.width-1]; accepted != automata.NoRule {
			rule, end = int(accepted), reached
		}
	}
	if reached > end {
		l.backUp(rule, end, reached)
	}
	return rule, end
}

// lookClosely decodes a character, reports the move on it to the tracer, and
// forbids a move that is known to fail.
func (l *TableLexer) lookClosely(state, offset int) (class, size int, allowed bool) {
	dfa := l.table.dfa
	r, size := utf8.DecodeRuneInString(l.text[offset:])
	class = dfa.Alphabet.ClassOf(r)
	step := core.Step{Event: core.EventState, Name: "no move", State: state}
	switch next := int(dfa.Next[state][class]); {
	case next == automata.Dead:
	case l.failed.has(next, offset+size):
		step.Name = "failed here before"
	default:
		step.Name, step.OK, step.State = l.nameOf(dfa.Accept[next]), true, next
		offset += size
	}
	if hooks && l.Trace != nil {
		l.examined++
		l.note(step, offset)
	}
	return class, size, step.OK
}

func (l *TableLexer) nameOf(rule int) string {
	if rule == automata.NoRule {
		return ""
	}
	return l.names[rule]
}

// An overshoot of up to this many bytes is cheaper to repeat than to remember.
const shortOvershoot = 16

// backUp remembers that no state passed between end and reached leads to a match.
func (l *TableLexer) backUp(rule, end, reached int) {
	if hooks && l.Trace != nil {
		l.note(core.Step{Event: core.EventBackUp, Name: l.nameOf(rule), OK: true, State: l.table.dfa.Run(l.text[l.pos:end])}, end)
	}
	if reached-end <= shortOvershoot {
		return
	}
	l.failed.forgetBefore(l.pos)
	state := l.table.dfa.Run(l.text[l.pos:end])
	for offset := end; offset < reached; {
		r, size := utf8.DecodeRuneInString(l.text[offset:])
		state, offset = l.table.dfa.Move(state, r), offset+size
		l.failed.add(state, offset)
	}
}
