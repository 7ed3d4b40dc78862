package core

// A Step is one thing that a traced lexer did.
type Step struct {
	Event Event
	Name  string // of the case, state, rule or match call
	OK    bool   // whether it succeeded

	// Span is the text that the step is about. The cursor stands at its end.
	Span Span
	// State is the automaton's state in the table design, and else zero.
	State int
	// Examined counts the lexer's looks at a character so far. A character that
	// is tested three times counts three times.
	Examined int
}

// An Event is a sort of [Step].
type Event string

// The events, each with the text that its span covers.
const (
	EventCase     Event = "case"     // a switch picked a case: the token so far
	EventState    Event = "state"    // a state was entered, or if not OK had no move: the token so far
	EventTry      Event = "try"      // a rule, matcher or transformation ran: what it consumed
	EventMatch    Event = "match"    // a match call on the cursor: what it consumed
	EventLookup   Event = "lookup"   // a table was searched: the text looked up
	EventLeftover Event = "leftover" // nothing took a character: the leftovers so far
	EventRecycle  Event = "recycle"  // a recycler ran: the leftovers
	EventBackUp   Event = "backup"   // the cursor went back: the text that is kept
)
