package greedy_test

import (
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/greedy"
	"github.com/lexall/lexall/langs/internal/langtest"
)

const (
	first = core.FirstKind + iota
	second
)

func TestOwnTable(t *testing.T) {
	takes := func(kind core.Kind, text string) greedy.Matcher {
		return greedy.Matcher{Kind: kind, Match: func(c *core.Cursor) bool { return c.MatchText(text) }}
	}
	givesUpAfterA := greedy.Matcher{Code: core.FirstCode, Match: func(c *core.Cursor) bool {
		return c.Match('a') && c.Match('!')
	}}
	takesNothing := greedy.Matcher{Kind: first, Match: func(*core.Cursor) bool { return true }}
	recycles := func(kind core.Kind, accept bool) greedy.Recycler {
		return greedy.Recycler{Kind: kind, Accept: func(string) bool { return accept }}
	}
	token := func(kind core.Kind, start, end int32) core.Token {
		return core.Token{Kind: kind, Span: core.Span{Start: start, End: end}}
	}
	mistake := func(code core.Code, start, end int32) core.Token {
		return core.Token{Kind: core.KindError, Code: code, Span: core.Span{Start: start, End: end}}
	}

	// Each table lexes "ab".
	for name, test := range map[string]struct {
		matchers  []greedy.Matcher
		recyclers []greedy.Recycler
		want      []core.Token
	}{
		"the longest wins": {
			matchers: []greedy.Matcher{takes(first, "a"), takes(second, "ab")},
			want:     []core.Token{token(second, 0, 2)},
		},
		"a tie goes to the earlier": {
			matchers: []greedy.Matcher{takes(first, "ab"), takes(second, "ab")},
			want:     []core.Token{token(first, 0, 2)},
		},
		"giving up overrides a longer match before it": {
			matchers: []greedy.Matcher{takes(first, "ab"), givesUpAfterA, takes(second, "b")},
			want:     []core.Token{mistake(core.FirstCode, 0, 1), token(second, 1, 2)},
		},
		"a longer match after giving up wins": {
			matchers: []greedy.Matcher{givesUpAfterA, takes(first, "ab")},
			want:     []core.Token{token(first, 0, 2)},
		},
		"leftovers that no recycler takes are one error": {
			recyclers: []greedy.Recycler{recycles(first, false)},
			want:      []core.Token{mistake(core.UnexpectedCharacter, 0, 2)},
		},
		"the first recycler that accepts wins": {
			recyclers: []greedy.Recycler{recycles(first, false), recycles(second, true), recycles(first, true)},
			want:      []core.Token{token(second, 0, 2)},
		},
		"an empty match is no match": {
			matchers: []greedy.Matcher{takesNothing, takes(second, "b")},
			want:     []core.Token{mistake(core.UnexpectedCharacter, 0, 1), token(second, 1, 2)},
		},
	} {
		t.Run(name, func(t *testing.T) {
			table := greedy.Table{Matchers: test.matchers, Recyclers: test.recyclers}
			got := slices.Collect(core.All(table.New(langtest.Source(t, "ab"), core.Options{})))
			assert.Equal(t, append(test.want, token(core.KindEOF, 2, 2)), got)
		})
	}
}
