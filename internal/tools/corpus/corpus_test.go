package corpus_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/grammar"
	"github.com/lexall/lexall/internal/dialects"
	"github.com/lexall/lexall/internal/tools/corpus"
	"github.com/lexall/lexall/langs"
	"github.com/lexall/lexall/langs/qak"
)

const size = 100_000

func generate(t *testing.T, dialect *core.Dialect, seed uint64) *core.Source {
	t.Helper()
	src, err := corpus.Generate(dialect, size, seed)
	require.NoError(t, err)
	return src
}

// kindsIn fails at a lexical error, and else gives the names of the kinds found.
func kindsIn(t *testing.T, dialect *core.Dialect, src *core.Source) map[string]bool {
	t.Helper()
	kinds := map[string]bool{}
	for token := range core.All(dialect.New(src, core.Options{Trivia: true})) {
		require.NoError(t, dialect.Err(src, token))
		kinds[dialect.Kinds[token.Kind].Name] = true
	}
	return kinds
}

func TestTextIsVariedAndFreeOfErrors(t *testing.T) {
	for _, entry := range dialects.All {
		dialect := entry.Dialect
		t.Run(dialect.Name, func(t *testing.T) {
			src := generate(t, dialect, 1)
			text := src.Text()
			assert.GreaterOrEqual(t, len(text), size)
			assert.Less(t, len(text), size+10_000)
			assert.Greater(t, len(kindsIn(t, dialect, src)), 10)
			if entry.Shape != nil {
				assert.Greater(t, strings.Count(text, "count"), 50, "the text does not come from the shape")
			}
			assert.Equal(t, 1, strings.Count(text, text[:200]), "the text repeats")
		})
	}
}

func TestSeedDecidesTheText(t *testing.T) {
	assert.Equal(t, generate(t, qak.Dialect, 1).Text(), generate(t, qak.Dialect, 1).Text())
	assert.NotEqual(t, generate(t, qak.Dialect, 1).Text(), generate(t, qak.Dialect, 2).Text())
}

func TestSizeBeyondTheLimit(t *testing.T) {
	_, err := corpus.Generate(qak.Dialect, core.MaxSourceSize+1, 1)
	assert.ErrorIs(t, err, core.ErrTooLarge)
}

func TestDialectWithoutAShape(t *testing.T) {
	for _, dialect := range langs.All() {
		renamed := *dialect
		renamed.Rules += "# no longer the same"
		assert.Greater(t, len(kindsIn(t, &renamed, generate(t, &renamed, 1))), 10, dialect.Name)
	}
}

func parse(t *testing.T, rules string) *core.Dialect {
	t.Helper()
	src, err := core.NewSource("test.lex", rules)
	require.NoError(t, err)
	dialect, err := grammar.Parse(src, core.DesignTable)
	require.NoError(t, err)
	return dialect
}

func TestRuleFileThatBorrowsAName(t *testing.T) {
	dialect := parse(t, "dialect qak\nGreek identifier /\\p{Greek}+/\nLong number /1{40}/\n")
	assert.Equal(t, map[string]bool{"Greek": true, "Long": true, "EOF": true}, kindsIn(t, dialect, generate(t, dialect, 1)))
}

func TestGrammarOfErrorsAlone(t *testing.T) {
	_, err := corpus.Generate(parse(t, "dialect bad\nerror no /x/ \"no\"\n"), size, 1)
	assert.ErrorContains(t, err, "cannot make up a text in bad")
}

func TestShippedRuleFilesGetTextWithoutErrors(t *testing.T) {
	for _, file := range dialects.Shipped {
		dialect, err := langs.Open(file.Name, "")
		require.NoError(t, err)
		kinds := kindsIn(t, dialect, generate(t, dialect, 1))
		assert.Greater(t, len(kinds), 8, file.Name)
		if _, indented := dialect.KindNamed("Dedent"); indented {
			assert.True(t, kinds["Dedent"], file.Name)
		}
	}
}

func TestTextEntersAndLeavesModesAndNests(t *testing.T) {
	dialect := parse(t, `dialect modes
Space whitespace / +/
Comment comment nested "(*" "*)"
Name identifier /[a-z]+/
Quote string "\"" -> push string
Close punctuation "}" -> pop
mode string
Text string /[^"$]+/
Open punctuation "${" -> push main
Quote string "\"" -> pop
unclosed open-string "never closed"`)
	src := generate(t, dialect, 1)
	assert.Len(t, kindsIn(t, dialect, src), len(dialect.Kinds)-1, "all but Error")
	assert.Contains(t, src.Text(), "(* inner *)")
}
