package layers

import (
	"strings"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
)

// skipNested finds the closer that matches a rule's opener, which ends at pos.
func (l *ModeLexer) skipNested(rule, pos int) (end int, closed bool) {
	opener, closer := l.modes.Rules[rule].Literal, l.modes.Rules[rule].Closer
	depth := 1
	l.noteNesting(rule, "open", depth, pos, pos)
	counted := pos
	for depth > 0 && pos < len(l.Text) {
		switch rest := l.Text[pos:]; {
		case rest[0] == closer[0] && strings.HasPrefix(rest, closer):
			depth, pos = depth-1, pos+len(closer)
			counted = l.noteNesting(rule, "close", depth, counted, pos)
		case rest[0] == opener[0] && strings.HasPrefix(rest, opener):
			depth, pos = depth+1, pos+len(opener)
			counted = l.noteNesting(rule, "open", depth, counted, pos)
		default:
			pos++ // neither can match inside a character
		}
	}
	if l.Traced() {
		l.Examined += utf8.RuneCountInString(l.Text[counted:pos])
	}
	return pos, depth == 0
}

// noteNesting tells of a change of depth at to, and of the looks since from. It gives to.
func (l *ModeLexer) noteNesting(rule int, name string, depth, from, to int) int {
	if l.Traced() {
		l.Examined += utf8.RuneCountInString(l.Text[from:to])
		l.Note(core.Step{Event: core.EventNest, Name: name, OK: true, State: depth}, rule, to)
	}
	return to
}
