package grade_test

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/internal/grade"
	"github.com/lexall/lexall/langs/aspl"
)

func dropping(texts ...string) lexFunc {
	return onTokens(func(_ string, tokens []grade.Token) []grade.Token {
		return slices.DeleteFunc(tokens, func(t grade.Token) bool { return slices.Contains(texts, t.Text.Value) && !isError(t) })
	})(lexerOf(aspl.Dialect))
}

// unplaced leaves positions out, for a mistake that is planted by changing the input.
var unplaced = eachToken(func(t *grade.Token) { *t = grade.Token{Kind: t.Kind, Text: t.Text} })

func replacing(pattern, with string) lexFunc {
	re := regexp.MustCompile(pattern)
	return unplaced(onInput(func(input string) string { return re.ReplaceAllString(input, with) })(lexerOf(aspl.Dialect)))
}

func TestMarksFollowHowOrdinaryAFailureIs(t *testing.T) {
	d := aspl.Dialect
	drops := gradeFunc(t, d, grade.Options{}, dropping("(", ";", "+"))
	// 26 of the 29 operators and sorts of white space are right, and two separators are not.
	assert.Equal(t, map[string]float64{
		"keywords": 8, "identifiers": 8, "numbers": 8, "strings": 8, "comments": 8, "operators": 4.48, "errors": 8,
	}, scoresOf(drops))
	assert.Len(t, drops.Failures, 1)
	assertEachLossIsShown(t, drops)

	cuts := gradeFunc(t, d, grade.Options{}, eachToken(func(t *grade.Token) {
		if t.Kind == "Identifier" || t.Kind == "Number" {
			t.Text.Value = t.Text.Value[:1]
		}
	})(lexerOf(d)))
	assert.Less(t, cuts.Score, 0.8*70)
	assert.Equal(t, []string{"identifiers", "numbers"}, topicsLost(cuts))

	rare := onInput(strings.NewReplacer("\r\n", "\n").Replace)(edited(t, d, `(\.[0-9]+)?`, `(\.[0-9]*)?`, `/[A-Za-z_][`, `/[ÉA-Za-z_][`))
	for seed := range uint64(3) {
		result := gradeFunc(t, d, grade.Options{Seed: seed + 1}, rare)
		assert.Equal(t, 67.0, result.Score)
		assert.Equal(t, []string{"0.", "É", "\"\r\n\""}, inputsOf(result))
	}
}

// These are after mistakes that learners' lexers have.
func TestOneCauseIsShownAndChargedOnce(t *testing.T) {
	d := aspl.Dialect
	for name, c := range map[string]struct {
		lex          lexFunc
		input, topic string // the input as a pattern
		score        float64
	}{
		"CR is an error":                    {edited(t, d, `/[ \t\r\n]+/`, `/[ \t\n]+/`), "\r\n", "operators", 69},
		"blanks inside an operator":         {edited(t, d, `"<="`, `/< *=/`, `">="`, `/> *=/`, `"=="`, `/= *=/`, `"!="`, `/! *=/`), "! =", "operators", 69},
		"a name from the host's tables":     {edited(t, d, `"nil"`, `/nil|constructor|__proto__/`), "__proto__", "identifiers", 69},
		"an error takes the word behind it": {replacing(`\$\w+`, "$$"), `\$\w`, "errors", 69},
		"a percent sign is a format":        {replacing(`"%"`, `"%!"`), `"%"`, "strings", 69},
		"slash-star-slash is closed":        {edited(t, d, `/{opened}\*+\//`, `/{opened}\*+\/|\/\*\//`), `/\*/`, "errors", 69},
		"strings stay on a line":            {edited(t, d, `/"[^"]*"/`, `/"[^"\n]*"/`, `/"[^"]*/`, `/"[^"\n]*/`), "\"\n\"", "strings", 69},
		"the last line needs its end":       {onInput(func(input string) string { return input[:strings.LastIndex(input, "\n")+1] })(lexerOf(d)), "a", "identifiers", 69},
		"bytes and characters are mixed":    {replacing(`[^\x00-\x7f]`, "$0$0"), "\"\u00a0\"", "strings", 69},
		"lines are never counted":           {eachToken(func(t *grade.Token) { t.Line.Value = 1 })(lexerOf(d)), "\nx", "operators", 69},
		"columns count from zero":           {eachToken(func(t *grade.Token) { t.Col.Value-- })(lexerOf(d)), ".", "operators", 69},
	} {
		t.Run(name, func(t *testing.T) {
			result := gradeFunc(t, d, grade.Options{}, c.lex)
			require.Len(t, result.Failures, 1)
			assert.Regexp(t, "^"+c.input+"$", result.Failures[0].Input)
			assert.Equal(t, []string{c.topic}, topicsLost(result))
			assert.Equal(t, c.score, result.Score)
		})
	}
}

func TestTheEverydayFailureLeads(t *testing.T) {
	result := gradeFunc(t, aspl.Dialect, grade.Options{}, edited(t, aspl.Dialect, `(\.[0-9]+)?`, `(\.[0-9]+|\.\.)?`, "EqualEqual ", "#"))
	require.Equal(t, []string{"==", "0.."}, inputsOf(result))
	assert.Equal(t, []bool{true, false}, []bool{result.Failures[0].Everyday, result.Failures[1].Everyday})
}

func TestAKeywordThatSwallowsWhatFollowsLosesMarks(t *testing.T) {
	result := gradeFunc(t, aspl.Dialect, grade.Options{}, replacing(`\bprint;`, "print"))
	assert.Equal(t, []string{"print;"}, inputsOf(result))
	assert.Equal(t, 4.64, scoresOf(result)["keywords"], "half of 13 in 14")
}

func TestWhiteSpaceCostsMarksWithoutOperators(t *testing.T) {
	options := grade.Options{Weights: map[string]float64{"operators": 0}}
	result := gradeFunc(t, aspl.Dialect, options, edited(t, aspl.Dialect, `/[ \t\r\n]+/`, `/[ \r\n]+/`))
	assert.Equal(t, []string{"\t"}, inputsOf(result))
	assert.Equal(t, []string{"errors"}, topicsLost(result))
	assert.Equal(t, 60.0, result.MaxScore)
}

func TestOnlyStrictGradingMindsThese(t *testing.T) {
	right := lexerOf(aspl.Dialect)
	for name, lex := range map[string]lexFunc{
		"Ctrl-Z ends the input":        onInput(before("\x1a"))(right),
		"a string gives its last line": eachToken(func(t *grade.Token) { t.Line.Value += strings.Count(t.Text.Value, "\n") })(right),
		"an open comment is misplaced": eachToken(func(t *grade.Token) {
			if isError(*t) && strings.HasPrefix(t.Text.Value, "/*") {
				t.Col.Value++
			}
		})(right),
	} {
		assert.Empty(t, gradeFunc(t, aspl.Dialect, grade.Options{}, lex).Failures, name)
		assert.False(t, gradeFunc(t, aspl.Dialect, strict, lex).OK, name)
	}
}

func TestOtherNamesGetAHintThatWorks(t *testing.T) {
	d := dialectOf(t, calc)
	names := map[string]string{"Name": "IDENT", "PlusEq": "=+", "Plus": "'+'", "Error": "ILLEGAL", "Let": "Name"}
	lex := eachToken(func(t *grade.Token) {
		if name := names[t.Kind]; name != "" {
			t.Kind = name
		}
	})(lexerOf(d))
	assert.Equal(t, []string{
		"if these kinds only have other names, pass --rename IDENT=Name --rename Name=Let --rename='=+=PlusEq' --rename ILLEGAL=Error",
	}, gradeFunc(t, d, grade.Options{}, lex).Hints)
	renames := []string{"IDENT=Name", "Name=Let", "=+=PlusEq", "ILLEGAL=Error"}
	assert.Empty(t, gradeFunc(t, d, grade.Options{Renames: renames}, lex).Failures)
	assert.Empty(t, gradeFunc(t, d, grade.Options{}, edited(t, d, "Let  ", "#")).Hints, "a lost keyword is a mistake")
}
