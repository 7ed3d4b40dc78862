package langs_test

import (
	"os"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs"
)

func FuzzASPL(f *testing.F)         { fuzzDialect(f, "aspl") }
func FuzzKaleidoscope(f *testing.F) { fuzzDialect(f, "kaleidoscope") }
func FuzzBrischeme(f *testing.F)    { fuzzDialect(f, "brischeme") }
func FuzzQak(f *testing.F)          { fuzzDialect(f, "qak") }
func FuzzGreedy(f *testing.F)       { fuzzDialect(f, "greedy") }

// fuzzDialect holds every design to the laws and to the others' tokens.
func fuzzDialect(f *testing.F, name string) {
	d, err := langs.Open(name, "")
	require.NoError(f, err)
	for _, example := range []string{"hello", "mistakes"} {
		text, err := os.ReadFile("../examples/" + example + d.Extensions[0])
		require.NoError(f, err)
		f.Add(string(text))
	}
	for _, fragment := range fragments {
		f.Add(fragment)
	}
	designs := everyDesign(f, d)
	f.Fuzz(func(t *testing.T, text string) {
		src, err := core.NewSource("fuzz", text)
		if err != nil {
			t.Skip("a lexer never sees text that is not UTF-8")
		}
		requireLawfulAndAlike(t, designs, src)
	})
}
