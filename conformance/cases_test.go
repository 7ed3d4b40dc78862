package conformance

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/langs/qak"
)

func TestParseCases(t *testing.T) {
	cases, err := parseCases("calc", `# a comment
edge: a name: with a colon
input "3 3.0 \"a\" = b\n@"
  1:1  Int    "3" = 3
  1:3  Float  "3.0" = 3.0
  1:7  Text   "\"a\" = b" = "a"
  2:1  Error  "@" !unexpected-character
`)
	require.NoError(t, err)
	assert.Equal(t, []Case{{
		Dialect: "calc", Origin: OriginEdge, Name: "a name: with a colon", Input: "3 3.0 \"a\" = b\n@",
		Tokens: []Token{
			{Line: 1, Col: 1, Kind: "Int", Text: "3", Value: int64(3)},
			{Line: 1, Col: 3, Kind: "Float", Text: "3.0", Value: 3.0},
			{Line: 1, Col: 7, Kind: "Text", Text: `"a" = b`, Value: "a"},
			{Line: 2, Col: 1, Kind: "Error", Text: "@", Code: "unexpected-character"},
		},
	}}, cases)
}

func TestParseCasesNamesTheBadLine(t *testing.T) {
	for _, text := range []string{
		"\ninput \"a\"",
		"edge: a\ninput a",
		"edge: a\n1:1 Name a",
		"edge: a\n1:1 Name \"\\q\"",
		"edge: a\n1:1 Name \"a\" = maybe",
	} {
		_, err := parseCases("calc", text)
		assert.ErrorContains(t, err, "calc.cases:2: ", "%q", text)
	}
}

func TestEveryCaseEndsInEOFAndHasItsOwnName(t *testing.T) {
	seen := map[[2]string]bool{}
	for _, c := range allCases() {
		name := [2]string{c.Dialect, c.Name}
		require.NotEmpty(t, c.Tokens, name)
		assert.Equal(t, "EOF", c.Tokens[len(c.Tokens)-1].Kind, name)
		assert.False(t, seen[name], name)
		seen[name] = true
	}
}

func TestCasesGivesACopy(t *testing.T) {
	Cases("aspl")[0].Tokens[0].Kind = "Changed"
	assert.Equal(t, "Var", Cases("aspl")[0].Tokens[0].Kind)
}

func TestCasesGoByNameInAnyLetterCase(t *testing.T) {
	shouted := *qak.Dialect
	shouted.Name = "ASPL"
	result := Run(&shouted)
	assert.Len(t, Cases("aspl"), result.Cases)
	assert.NotEmpty(t, result.Failures, "Qak's lexer is not ASPL's")
}
