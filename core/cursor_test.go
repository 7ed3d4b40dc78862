package core_test

import (
	"runtime"
	"strings"
	"testing"
	"unicode"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lexall/lexall/core"
)

var letters = core.NewCharSet("letter", unicode.IsLetter)

// A model is a cursor with no fast paths: the text to come, and the lexeme.
type model struct{ rest, lexeme string }

func (m *model) peekAt(n int) rune {
	if runes := []rune(m.rest); n < len(runes) {
		return runes[n]
	}
	return core.EndOfInput
}

func (m *model) take(text string) bool {
	rest, found := strings.CutPrefix(m.rest, text)
	if found {
		m.rest, m.lexeme = rest, m.lexeme+text
	}
	return found
}

func (m *model) takeLetter() bool {
	return unicode.IsLetter(m.peekAt(0)) && m.take(string(m.peekAt(0)))
}

func TestCursorBehavesAsItsModel(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		text := texts.Draw(t, "text")
		trace := rapid.SampledFrom([]func(core.Step){nil, func(core.Step) {}}).Draw(t, "trace")
		cursor, m := core.NewCursor(source(t, text), trace), &model{rest: strings.TrimPrefix(text, "\ufeff")}
		cursor.NoteMatches()
		t.Repeat(map[string]func(*rapid.T){
			"Advance": func(t *rapid.T) {
				want := m.peekAt(0)
				m.take(string(want))
				require.Equal(t, want, cursor.Advance())
			},
			"Match": func(t *rapid.T) {
				want := characters.Draw(t, "want")
				require.Equal(t, m.take(string(want)), cursor.Match(want))
			},
			"MatchText": func(t *rapid.T) {
				want := rapid.SampledFrom([]string{"", string(m.peekAt(0))}).Draw(t, "head") + string(characters.Draw(t, "tail"))
				require.Equal(t, m.take(want), cursor.MatchText(want))
			},
			"MatchSet": func(t *rapid.T) { require.Equal(t, m.takeLetter(), cursor.MatchSet(letters)) },
			"MatchRun": func(t *rapid.T) {
				took := false
				for m.takeLetter() {
					took = true
				}
				require.Equal(t, took, cursor.MatchRun(letters))
			},
			"Reset": func(*rapid.T) {
				mark := cursor.Mark()
				cursor.Advance()
				cursor.Reset(mark)
			},
			"Begin": func(*rapid.T) {
				cursor.Begin()
				m.lexeme = ""
			},
			"": func(t *rapid.T) {
				end := int32(len(text) - len(m.rest))
				require.Equal(t, core.Span{Start: end - int32(len(m.lexeme)), End: end}, cursor.Token(core.FirstKind).Span)
				require.Equal(t, m.lexeme, cursor.Lexeme())
				require.Equal(t, m.rest == "", cursor.AtEnd())
				require.Equal(t, m.peekAt(0), cursor.Peek())
				require.Equal(t, m.peekAt(2), cursor.PeekAt(2))
			},
		})
	})
}

func TestNothingMatchesAtTheEnd(t *testing.T) {
	everything := core.NewCharSet("any", func(rune) bool { return true })
	cursor := core.NewCursor(source(t, ""), nil)
	assert.False(t, cursor.Match(0))
	assert.False(t, cursor.Match('ÿ'), "U+00FF has the value of the byte that the cursor caches there")
	assert.False(t, cursor.MatchSet(everything))
	assert.False(t, cursor.MatchRun(everything))
	assert.Equal(t, core.EndOfInput, cursor.Advance())
	assert.Equal(t, core.Token{Kind: core.KindError, Code: core.FirstCode}, cursor.Fail(core.FirstCode))
}

func TestTracedMatchesAreSteps(t *testing.T) {
	var steps []core.Step
	cursor := core.NewCursor(source(t, "ab1"), func(step core.Step) {
		step.PC = 0
		steps = append(steps, step)
	})
	cursor.NoteMatches()
	cursor.Match('x')
	cursor.MatchRun(letters)
	cursor.Peek()
	cursor.NotePeeks()
	cursor.Peek()
	cursor.PeekAt(1)
	assert.Equal(t, []core.Step{
		{Event: core.EventMatch, Name: "'x'", Examined: 1},
		{Event: core.EventMatch, Name: "letter run", OK: true, Span: core.Span{End: 2}, Examined: 4},
		{Event: core.EventPeek, Name: "'1'", OK: true, Span: core.Span{End: 2}, Examined: 6},
		{Event: core.EventPeek, Name: "the end, 1 further on", Span: core.Span{End: 2}, Examined: 6},
	}, steps)
}

func TestEachStepIsPlacedAtTheLexersCall(t *testing.T) {
	var lines []int
	cursor := core.NewCursor(source(t, "abc"), func(step core.Step) {
		file, line := step.At()
		assert.Equal(t, "core_test/cursor_test.go", file)
		lines = append(lines, line)
	})
	cursor.NoteMatches()
	cursor.NotePeeks()
	inCase := func() { cursor.NoteCase("a", true) }
	_, _, here, _ := runtime.Caller(0)
	cursor.Note(core.EventTry, "a", true)
	inCase()
	cursor.Peek()
	cursor.PeekAt(1)
	cursor.Match('a')
	cursor.MatchText("b")
	cursor.MatchSet(letters)
	cursor.MatchRun(letters)
	assert.Equal(t, []int{here + 1, here + 2, here + 3, here + 4, here + 5, here + 6, here + 7, here + 8}, lines)
}
