package grade

import (
	"context"
	"fmt"
	"regexp"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/grammar"
	"github.com/lexall/lexall/internal/grade/probe"
	"github.com/lexall/lexall/internal/grade/process"
)

// The rules are not exact: the solution's numbers may have a fraction.
const (
	roughRules = "dialect rough\nSpace whitespace /[ \\n]+/\nName identifier /[a-z]+/\nNumber number /[0-9]+/\nDot operator \".\""
	solution   = `[a-z]+|[0-9]+(\.[0-9]+)?|[^ \n]`
)

// printing is a lexer with a format of its own, which exits with 1 after a mistake.
func printing(pattern string, change func(input string, result *process.Result)) Lexer {
	tokens, g := regexp.MustCompile(pattern), &Grader{read: func(*Output) {}}
	return func(ctx context.Context, input string) (Output, error) {
		var result process.Result
		var stdout strings.Builder
		for _, text := range tokens.FindAllString(input, -1) {
			fmt.Fprintf(&stdout, "<%q>\n", text)
		}
		if result.Stdout = stdout.String(); strings.Trim(input, "abcdefghijklmnopqrstuvwxyz0123456789. \n") != "" {
			result.Status, result.State = 1, "exit status 1"
		}
		if change != nil {
			change(input, &result)
		}
		if result.State == "hangs" {
			<-ctx.Done()
		}
		return g.outputOf(result), nil
	}
}

func withReference(t *testing.T, program Lexer, timeout time.Duration) (*Grader, error) {
	t.Helper()
	d, err := grammar.Parse(probe.Source(roughRules), core.DesignTable)
	require.NoError(t, err)
	g, err := plan(d, Options{Reference: &process.Command{}, Timeout: timeout})
	require.NoError(t, err)
	return g, g.adoptReference(t.Context(), program)
}

func TestAReferenceSaysWhatIsRight(t *testing.T) {
	var runs atomic.Int64
	g, err := withReference(t, printing(solution, func(string, *process.Result) { runs.Add(1) }), 0)
	require.NoError(t, err)
	for name, c := range map[string]struct {
		lexer Lexer
		input string // a pattern
	}{
		"CRLF is a line end": {lexer: printing(solution, func(_ string, r *process.Result) { r.Stdout = strings.ReplaceAll(r.Stdout, "\n", "\r\n") })},
		"another status":     {lexer: printing(solution, func(_ string, r *process.Result) { r.Status *= 65 })},
		"true to the rules":  {printing(`[a-z]+|[0-9]+|[^ \n]`, nil), `\d\.\d`},
		"always status 0":    {printing(solution, func(_ string, r *process.Result) { r.Status = 0 }), "@"},
		"status 0 after ~": {printing(solution, func(input string, r *process.Result) {
			if strings.Trim(input, "~ \n") == "" {
				r.Status = 0
			}
		}), "~"},
	} {
		result, err := g.Grade(t.Context(), c.lexer)
		require.NoError(t, err)
		if assert.Equal(t, c.input == "", result.OK, name) && !result.OK {
			assert.Len(t, result.Failures, 1, name)
			assert.Regexp(t, "^"+c.input+"$", result.Failures[0].Input, name)
		}
		before := runs.Load()
		_, err = g.Grade(t.Context(), c.lexer)
		require.NoError(t, err)
		assert.LessOrEqual(t, runs.Load()-before, int64(result.Runs/10), "%s: the answers are kept", name)
	}
}

func TestInputsThatFellTheReferenceAreDropped(t *testing.T) {
	for name, failure := range map[string]process.Result{
		"signal":    {Status: -1, State: "signal: killed"},
		"exception": {Status: 1, State: "exit status 1", Stderr: "Traceback (most recent call last):\nKeyError"},
		"hang":      {State: "hangs"},
	} {
		g, err := withReference(t, printing(solution, func(input string, r *process.Result) {
			if strings.Contains(input, "~") {
				*r = failure
			}
		}), 500*time.Millisecond)
		require.NoError(t, err)
		right, err := g.Grade(t.Context(), printing(solution, nil))
		require.NoError(t, err)
		assert.True(t, right.OK, name)
		assert.Positive(t, right.Dropped, name)
		assert.Less(t, right.Dropped, right.Cases/10, name)

		wrong, err := g.Grade(t.Context(), printing(`[a-z]+|[0-9]+(\.[0-9]*)?|[^ \n]`, nil))
		require.NoError(t, err)
		assert.False(t, wrong.OK, name)
	}
}

func TestABrokenReferenceIsRefused(t *testing.T) {
	var runs atomic.Int64
	for message, change := range map[string]func(string, *process.Result){
		"differs from itself": func(_ string, r *process.Result) { r.Stdout += fmt.Sprintln(runs.Add(1)) },
		"does not work on the plainest inputs: exit status 2\nno such file": func(_ string, r *process.Result) {
			*r = process.Result{Status: 2, State: "exit status 2", Stderr: "no such file"}
		},
	} {
		_, err := withReference(t, printing(solution, change), 0)
		assert.ErrorContains(t, err, message)
	}
}
