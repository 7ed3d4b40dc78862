package core

import (
	"runtime"
	"strconv"
	"strings"
)

// hooks is set to false only by bench/hooks, to measure what tracing costs a
// lexer that is not being traced.
const hooks = true

// A probe is the part of a Cursor that serves tracing.
type probe struct {
	detour        byte // ORed into the cached byte
	reportMatches bool
	reportPeeks   bool
	examined      int // exact only while tracing, when no fast path is taken
	trace         func(Step)
}

func newProbe(trace func(Step)) probe {
	if trace == nil {
		return probe{}
	}
	return probe{detour: notASCII, trace: trace}
}

// Note tells the tracer, if there is one, of a step about the token in progress.
func (c *Cursor) Note(event Event, name string, ok bool) {
	if hooks && c.trace != nil {
		c.note(event, name, ok)
	}
}

// NoteCase is [Cursor.Note] for a function that a case of a switch calls. The
// step is an [EventCase], and is placed at that case.
func (c *Cursor) NoteCase(name string, ok bool) {
	if hooks && c.trace != nil {
		c.noteCase(name, ok)
	}
}

// NoteMatches makes each later match call a step, if there is a tracer.
func (c *Cursor) NoteMatches() { c.reportMatches = c.trace != nil }

// NotePeeks makes each later peek a step, if there is a tracer.
func (c *Cursor) NotePeeks() { c.reportPeeks = c.trace != nil }

// Inlined, this would make Note too large to be inlined itself.
//
//go:noinline
func (c *Cursor) note(event Event, name string, ok bool) {
	c.report(2, Step{Event: event, Name: name, OK: ok, Span: c.span()})
}

//go:noinline
func (c *Cursor) noteCase(name string, ok bool) {
	c.report(3, Step{Event: EventCase, Name: name, OK: ok, Span: c.span()})
}

// report tells the tracer of a step that the lexer took depth calls above
// report's caller. Calls count as they are written, inlined or not.
func (c *Cursor) report(depth int, step Step) {
	var pc [1]uintptr
	runtime.Callers(2+depth, pc[:])
	step.Examined, step.PC = c.examined, pc[0]
	c.trace(step)
}

func (c *Cursor) reportMatch(depth int, name string, from int) {
	c.report(1+depth, Step{Event: EventMatch, Name: name, OK: c.pos > from, Span: Span{int32(from), int32(c.pos)}})
}

func (c *Cursor) reportPeek(seen rune, further int) {
	name := "the end"
	if seen != EndOfInput {
		name = strconv.QuoteRune(seen)
	}
	if further > 0 {
		name += ", " + strconv.Itoa(further) + " further on"
	}
	c.report(3, Step{Event: EventPeek, Name: name, OK: seen != EndOfInput, Span: c.span()})
}

func (c *Cursor) traceMatchText(want string, from int) {
	for i, r := range want {
		if from+i == len(c.text) {
			break
		}
		c.examined++
		if !strings.HasPrefix(c.text[from+i:], string(r)) {
			break
		}
	}
	if c.reportMatches {
		c.reportMatch(3, quoteCharacters(want), from)
	}
}
