package trace_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/tools/trace"
	"github.com/lexall/lexall/langs"
)

func TestEveryStepOfAHandWrittenLexerIsOnALineOfItsSort(t *testing.T) {
	calls := map[core.Event]string{
		core.EventCase: `^\s+return l\.\w+\(`, core.EventMatch: `\.Match(Text|Set|Run)?\(`, core.EventPeek: `\.Peek(At)?\(`,
		trace.EventEmit: `\) Next\(\)`, trace.EventSkip: `\) Next\(\)`,
	}
	for _, builtIn := range langs.All() {
		dialect, src := open(t, builtIn.Name, "", awkward)
		locator := trace.NewLocator(dialect)
		for step := range trace.Steps(dialect, src, false) {
			listing, line := locator.Locate(step)
			require.NotNil(t, listing, "%s: %+v", dialect.Name, step)
			require.Equal(t, "langs/"+dialect.Name+"/lexer.go", listing.File)
			want, special := calls[step.Event]
			if !special {
				want = `(?i)\.Note\(core\.Event` + string(step.Event)
			}
			require.Regexp(t, want, listing.Lines[line-1])
		}
	}
}

func TestOnlyCallsInsideACaseAreMarked(t *testing.T) {
	unmarked := func(name, text string) (events []core.Event) {
		dialect, src := open(t, name, "", text)
		for step := range trace.Steps(dialect, src, false) {
			if !step.InCase {
				events = append(events, step.Event)
			}
		}
		return events
	}
	assert.Equal(t, []core.Event{"case", "emit", "case", "emit", "case", "lookup", "emit", "case", "emit"}, unmarked("aspl", "1.x"))
	assert.Equal(t, []core.Event{"match", "match", "match", "emit"}, unmarked("qak", "x")[:4])
}
