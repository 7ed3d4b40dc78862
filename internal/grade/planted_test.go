package grade_test

import (
	"maps"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/internal/grade"
	"github.com/lexall/lexall/langs"
)

var strict = grade.Options{Strict: true}

// chargedMoreThanOnce are the mistakes that break a separator, or that look like two.
var chargedMoreThanOnce = []string{
	"aspl/last_token_dropped", "aspl/lines_not_counted_in_comments", "brischeme/reads_one_line", "greedy/input_is_trimmed",
	"qak/escaped_line_end", "qak/escape_skips_two", "qak/several_characters_in_quotes", "qak/nothing_is_lost",
}

// Run with -v to see each mistake's input, and a tally of their lengths.
func TestPlantedMistakesAreCaughtWithShortInputs(t *testing.T) {
	caught, byLength := 0, map[int]int{}
	for _, d := range langs.All() {
		right := lexerOf(d)
		check := func(t *testing.T, wrong lexFunc, limit int) {
			result := gradeFunc(t, d, strict, wrong)
			require.NotEmpty(t, result.Failures)
			assert.False(t, result.OK)
			assert.Less(t, result.Score, result.MaxScore)
			for _, input := range inputsOf(result) {
				assert.LessOrEqual(t, utf8.RuneCountInString(input), limit, "%q", input)
				assert.True(t, differ(right, wrong, input), "%q does not show the mistake", input)
			}
			t.Logf("%q %g %v", inputsOf(result), result.Score, topicsLost(result))
			assertEachLossIsShown(t, result)
			assert.Equal(t, !slices.Contains(chargedMoreThanOnce, t.Name()[strings.Index(t.Name(), "/")+1:]),
				len(result.Failures) == 1 && len(topicsLost(result)) == 1, "one mistake is one failure in one topic")
			caught++
			byLength[utf8.RuneCountInString(result.Failures[0].Input)]++
		}
		for _, mistake := range ruleMistakes[d.Name] {
			t.Run(d.Name+"/"+mistake.name, func(t *testing.T) { check(t, edited(t, d, mistake.old, mistake.new), 10) })
		}
		for _, mistake := range codeMistakes {
			if mistake.dialect == d.Name {
				t.Run(d.Name+"/"+mistake.name, func(t *testing.T) { check(t, mistake.plant(right), max(10, mistake.shortest)) })
			}
		}
	}
	t.Logf("caught %d", caught)
	for _, length := range slices.Sorted(maps.Keys(byLength)) {
		t.Logf("%3d with an input of length %d", byLength[length], length)
	}
}

// differ checks a failure without the grader's help.
func differ(right, wrong lexFunc, input string) (differs bool) {
	defer func() { differs = differs || recover() != nil }()
	return !slices.Equal(right(input), wrong(input))
}

func TestRightLexersPass(t *testing.T) {
	dialects := langs.All()
	for _, name := range []string{"lox", "cool", "python"} {
		d, err := langs.Open(name, "")
		require.NoError(t, err)
		dialects = append(dialects, d)
	}
	for _, d := range dialects {
		result := gradeFunc(t, d, strict, lexerOf(d))
		assert.Empty(t, result.Failures, d.Name)
		assert.True(t, result.OK, d.Name)
		assert.Equal(t, result.MaxScore, result.Score, d.Name)
	}
}
