package core

import "strings"

// hooks is set to false only by bench/hooks, to measure what tracing costs a
// lexer that is not being traced.
const hooks = true

// A probe is the part of a Cursor that serves tracing.
type probe struct {
	detour        byte // ORed into the cached byte
	reportMatches bool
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

// NoteMatches makes each later match call a step, if there is a tracer.
func (c *Cursor) NoteMatches() { c.reportMatches = c.trace != nil }

// Inlined, this would make Note too large to be inlined itself.
//
//go:noinline
func (c *Cursor) note(event Event, name string, ok bool) {
	c.trace(Step{Event: event, Name: name, OK: ok, Span: c.span(), Examined: c.examined})
}

func (c *Cursor) reportMatch(name string, from int) {
	span := Span{int32(from), int32(c.pos)}
	c.trace(Step{Event: EventMatch, Name: name, OK: c.pos > from, Span: span, Examined: c.examined})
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
		c.reportMatch(quoteCharacters(want), from)
	}
}
