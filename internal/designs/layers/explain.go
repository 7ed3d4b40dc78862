package layers

import (
	"fmt"
	"strings"

	"github.com/lexall/lexall/core"
)

// Explain points the error of an unclosed mode at the token that entered it, and
// says how to close a nested token. It fits [core.Dialect.Explain].
func (m *Modes) Explain(err *core.Error) {
	if int(err.Span.End) < len(err.Source.Text()) {
		return // both errors reach the end of input
	}
	if err.Span.Start == err.Span.End {
		m.findEntry(err)
	}
	for _, rule := range m.Rules {
		if rule.Closer != "" && err.Code == rule.Unterminated().Name && strings.HasPrefix(err.Source.Slice(err.Span), rule.Literal) {
			err.Hint = fmt.Sprintf("close it with %s; it nests, so each %s inside needs a %[1]s of its own", rule.Closer, rule.Literal)
		}
	}
}

// findEntry lexes the source again, since a token has no room for a second span.
func (m *Modes) findEntry(err *core.Error) {
	l := m.NewLexer(err.Source, core.Options{})
	for range core.All(l) {
	}
	if open, found := l.innermostUnclosed(); found && open.enteredBy != (core.Span{}) {
		err.Span = open.enteredBy
	}
}
