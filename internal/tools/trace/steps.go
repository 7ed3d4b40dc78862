// Package trace shows the steps that a running lexer takes.
//
// The lexer reports its own steps through [core.Options.Trace]. This package
// only adds a step for each token that comes out, and writes the steps down.
package trace

import (
	"fmt"
	"iter"

	"github.com/lexall/lexall/core"
)

// The events that end a token. Their span is the token's.
const (
	EventEmit core.Event = "emit" // the token is given to the caller
	EventSkip core.Event = "skip" // the token is trivia, and was not asked for
)

// A Step is a step of the lexer, or a token that it yielded.
type Step struct {
	core.Step
	Token core.Token // if EndsToken
}

// EndsToken reports whether the event is [EventEmit] or [EventSkip].
func (s Step) EndsToken() bool { return s.Event == EventEmit || s.Event == EventSkip }

// Check gives an error if the dialect's design reports no steps.
func Check(dialect *core.Dialect) error {
	if dialect.Design.Traced() {
		return nil
	}
	return fmt.Errorf("the %s design is not traced: use --design %s, which runs the same automaton", dialect.Design, core.DesignTable)
}

// Steps lexes src and yields each step as it is taken. The last emits EOF. The
// dialect should have passed [Check].
func Steps(dialect *core.Dialect, src *core.Source, trivia bool) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		wanted, examined := true, 0
		report := func(step core.Step) {
			examined = step.Examined
			wanted = wanted && yield(Step{Step: step})
		}
		// Trivia is always asked for, so that every step belongs to some token.
		for token := range core.All(dialect.New(src, core.Options{Trivia: true, Trace: report})) {
			step := core.Step{Event: EventEmit, Name: dialect.Kinds[token.Kind].Name, OK: true, Span: token.Span, Examined: examined}
			if !trivia && dialect.IsTrivia(token.Kind) {
				step.Event = EventSkip
			}
			if !wanted || !yield(Step{step, token}) {
				return
			}
		}
	}
}
