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
}

// NewTable prepares a grammar for the table design.
func NewTable(g *rules.Grammar, outcomes []rules.Outcome) *Table {
	return &Table{newVocabulary(g, outcomes), g.Minimal}
}

// New returns a lexer for src.
func (t *Table) New(src *core.Source, options core.Options) core.Lexer {
	return t.NewLexer(src, options)
}

// NewLexer is New for a caller that needs [TableLexer.TokenAt].
func (t *Table) NewLexer(src *core.Source, options core.Options) *TableLexer {
	return &TableLexer{scanner: newScanner(&t.vocabulary, src, options), dfa: t.dfa}
}

// A TableLexer is a lexer of the table design.
type TableLexer struct {
	scanner
	dfa    *automata.DFA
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
	dfa, text := l.dfa, l.text
	rule, end = automata.NoRule, l.pos
	state, reached := automata.Start, l.pos

	// Tracing and the memory of failures share one test, which is mostly false.
	watchUntil := l.failed.horizon
	if hooks && l.Trace != nil {
		watchUntil = len(text)
	}
	for reached < len(text) {
		r, size := utf8.DecodeRuneInString(text[reached:])
		next := int(dfa.Next[state][dfa.Alphabet.ClassOf(r)])
		if reached < watchUntil {
			next = l.watch(state, next, reached, size)
		}
		if next == automata.Dead {
			break
		}
		state, reached = next, reached+size
		if accepted := dfa.Accept[state]; accepted != automata.NoRule {
			rule, end = accepted, reached
		}
	}
	if reached > end {
		l.backUp(rule, end, reached)
	}
	return rule, end
}

// watch reports a move to the tracer, and forbids one that is known to fail.
func (l *TableLexer) watch(state, next, offset, size int) int {
	step := core.Step{Event: core.EventState, Name: "no move", State: state}
	switch {
	case next == automata.Dead:
	case l.failed.has(next, offset+size):
		step.Name, next = "failed here before", automata.Dead
	default:
		step.Name, step.OK, step.State = l.nameOf(l.dfa.Accept[next]), true, next
		offset += size
	}
	if hooks && l.Trace != nil {
		l.examined++
		l.note(step, offset)
	}
	return next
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
		l.note(core.Step{Event: core.EventBackUp, Name: l.nameOf(rule), OK: true, State: l.dfa.Run(l.text[l.pos:end])}, end)
	}
	if reached-end <= shortOvershoot {
		return
	}
	l.failed.forgetBefore(l.pos)
	state := l.dfa.Run(l.text[l.pos:end])
	for offset := end; offset < reached; {
		r, size := utf8.DecodeRuneInString(l.text[offset:])
		state, offset = l.dfa.Move(state, r), offset+size
		l.failed.add(state, offset)
	}
}
