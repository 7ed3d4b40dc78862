package langs_test

import (
	"flag"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"github.com/lexall/lexall/conformance"
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs"
)

// A run is repeatable; -rapid.seed=0 picks a random seed.
func init() { flag.Set("rapid.seed", "1") }

// fragments start, end or nearly make a token in some dialect.
var fragments = strings.Split("\ufeff,\x00,\x7f, ,\t,\n,\r,\r\n,\u00a0,\u0085,\u2028,\ufffd,é,e\u0301,日,😀,٣,"+
	`",',\,\n,\",/*,*/,/**/,/*/,//,/,*,#,#t,#f,(,),{,],;,.,:,?,!,=,<,>,&,|,+,-,%,^,@,~,_,`+
	"0,1,42,1.,1.5,0x,0x1f,9223372036854775808,b,s,l,f,d,x,A,if,def,define,lambda,var,true,nothing,not", ",")

var programs = rapid.Custom(func(t *rapid.T) string {
	piece := rapid.OneOf(rapid.SampledFrom(fragments), rapid.SampledFrom(fragments), rapid.StringN(1, 2, -1))
	return strings.Join(rapid.SliceOfN(piece, 0, 40).Draw(t, "pieces"), "")
})

func everyDesign(t testing.TB, d *core.Dialect) (all []*core.Dialect) {
	for _, design := range langs.Designs(d) {
		built, err := langs.WithDesign(d, design)
		require.NoError(t, err)
		all = append(all, built)
	}
	return all
}

// A reading is a token with all that its dialect says about it.
type reading struct {
	core.Token
	Value   any
	Mistake string
}

func read(d *core.Dialect, src *core.Source) (all []reading) {
	for token := range core.All(d.New(src, core.Options{Trivia: true})) {
		r := reading{Token: token, Value: d.Value(src, token)}
		if err := d.Err(src, token); err != nil {
			r.Mistake = err.Error()
		}
		all = append(all, r)
	}
	return all
}

func requireLawfulAndAlike(t require.TestingT, designs []*core.Dialect, src *core.Source) {
	var want []reading
	for i, d := range designs {
		require.NoError(t, conformance.CheckLaws(d, src), "design %s", d.Design)
		if got := read(d, src); i == 0 {
			want = got
		} else if !slices.Equal(want, got) { // far quicker than Equal, which is kept for its diff
			require.Equal(t, want, got, "%s against %s", d.Design, designs[0].Design)
		}
	}
}

func source(t require.TestingT, text string) *core.Source {
	src, err := core.NewSource("test", text)
	require.NoError(t, err)
	return src
}

func forEachDialect(t *testing.T, property func(t *rapid.T, designs []*core.Dialect)) {
	for _, d := range langs.All() {
		t.Run(d.Name, func(t *testing.T) {
			designs := everyDesign(t, d)
			rapid.Check(t, func(t *rapid.T) { property(t, designs) })
		})
	}
}

func TestEveryDesignKeepsTheLawsAndAgrees(t *testing.T) {
	forEachDialect(t, func(t *rapid.T, designs []*core.Dialect) {
		requireLawfulAndAlike(t, designs, source(t, programs.Draw(t, "text")))
	})
}

func TestFillAndNextMayBeMixed(t *testing.T) {
	forEachDialect(t, func(t *rapid.T, designs []*core.Dialect) {
		src, options := source(t, programs.Draw(t, "text")), core.Options{Trivia: rapid.Bool().Draw(t, "trivia")}
		batch := make([]core.Token, rapid.IntRange(1, 9).Draw(t, "batch"))
		for _, d := range designs {
			var got []core.Token
			for lexer := d.New(src, options); len(got) == 0 || got[len(got)-1].Kind != core.KindEOF; {
				if len(got)%3 == 1 {
					got = append(got, lexer.Next())
				} else {
					got = append(got, batch[:core.Fill(lexer, batch)]...)
				}
			}
			require.Equal(t, slices.Collect(core.All(d.New(src, options))), got, "design %s", d.Design)
		}
	})
}

func TestTracingChangesNoToken(t *testing.T) {
	forEachDialect(t, func(t *rapid.T, designs []*core.Dialect) {
		src := source(t, programs.Draw(t, "text"))
		for _, d := range designs {
			traced := d.New(src, core.Options{Trace: func(core.Step) {}})
			require.Equal(t, slices.Collect(core.All(d.New(src, core.Options{}))), slices.Collect(core.All(traced)), "design %s", d.Design)
		}
	})
}

// placed lists tokens as "LINE:COL Kind".
func placed(d *core.Dialect, src *core.Source) (all []string) {
	for token := range core.All(d.New(src, core.Options{})) {
		all = append(all, fmt.Sprint(src.Position(token.Start), " ", d.Kinds[token.Kind].Name))
	}
	return all
}

func TestMarkAndLineEndsMoveNoToken(t *testing.T) {
	forEachDialect(t, func(t *rapid.T, designs []*core.Dialect) {
		clean := strings.NewReplacer("\r", "", "\ufeff", "").Replace(programs.Draw(t, "text"))
		want := placed(designs[0], source(t, clean))
		for _, saved := range []string{"\ufeff" + clean, strings.ReplaceAll(clean, "\n", "\r\n"), strings.ReplaceAll(clean, "\n", "\r")} {
			require.Equal(t, want, placed(designs[0], source(t, saved)), "%q", saved)
		}
	})
}

func TestFaultsCommonInLexers(t *testing.T) {
	for _, test := range []struct{ fault, dialect, text, want string }{
		{"columns counted in bytes", "aspl", `"日本é" x`, "1:1 String, 1:7 Identifier, 1:8 EOF"},
		{"a mark shifts line 1", "qak", "\ufeffa b", "1:1 Identifier, 1:3 Identifier, 1:4 EOF"},
		{"CRLF counted twice", "brischeme", "a\r\n\r\nb", "1:1 Ident, 3:1 Ident, 3:2 EOF"},
		{"lines miscounted in a string", "aspl", "\"a\nb\r\nc\" x", "1:1 String, 3:4 Identifier, 3:5 EOF"},
		{"lines miscounted in a comment", "aspl", "/*\n\r\n\r*/x // y\nz", "4:3 Identifier, 5:1 Identifier, 5:2 EOF"},
		{"/**/ does not close", "aspl", "/**/x", "1:5 Identifier, 1:6 EOF"},
		{"/**/ does not close", "greedy", "/**/x", "1:1 Comment, 1:5 Identifier, 1:6 EOF"},
		{"a last block comment is called open", "aspl", "x /* y */", "1:1 Identifier, 1:10 EOF"},
		{"a last line comment is called open", "greedy", "// y", "1:1 Comment, 1:5 EOF"},
		{"a last line comment is called open", "qak", "# y", "1:4 EOF"},
		{"a last number is read past its end", "aspl", "1.", "1:1 Number, 1:2 Dot, 1:3 EOF"},
		{"a last number is read past its end", "kaleidoscope", "4.2", "1:1 Number, 1:4 EOF"},
		{"a last number is read past its end", "qak", "0x", "1:1 Error, 1:3 EOF"},
		{"a last number is read past its end", "brischeme", "7", "1:1 Num, 1:2 EOF"},
	} {
		d, err := langs.Open(test.dialect, "")
		require.NoError(t, err)
		for _, d := range everyDesign(t, d) {
			got := strings.Join(placed(d, source(t, test.text)), ", ")
			require.Equal(t, test.want, got, "%s: %s under %s", test.fault, d.Name, d.Design)
		}
	}
}
