package adapters_test

import (
	"fmt"
	"log"
	"math"
	"os"

	"github.com/alecthomas/chroma/v2/formatters/html"
	"github.com/alecthomas/chroma/v2/styles"
	"github.com/alecthomas/participle/v2"

	"github.com/lexall/lexall/adapters"
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/aspl"
	"github.com/lexall/lexall/langs/kaleidoscope"
)

// A grammar for Kaleidoscope's expressions. The tags name the dialect's kinds.
type (
	Sum struct {
		First Product `parser:"@@"`
		Rest  []struct {
			Operator string  `parser:"@(Plus | Minus)"`
			Operand  Product `parser:"@@"`
		} `parser:"@@*"`
	}
	Product struct {
		First Atom `parser:"@@"`
		Rest  []struct {
			Operator string `parser:"@(Times | Divide | Modulo)"`
			Operand  Atom   `parser:"@@"`
		} `parser:"@@*"`
	}
	Atom struct {
		Number float64 `parser:"  @Number"`
		Group  *Sum    `parser:"| '(' @@ ')'"`
		Choice *Choice `parser:"| @@"`
	}
	Choice struct {
		If   Sum `parser:"If @@"`
		Then Sum `parser:"Then @@"`
		Else Sum `parser:"Else @@"`
	}
)

var operators = map[string]func(a, b float64) float64{
	"+": func(a, b float64) float64 { return a + b },
	"-": func(a, b float64) float64 { return a - b },
	"*": func(a, b float64) float64 { return a * b },
	"/": func(a, b float64) float64 { return a / b },
	"%": math.Mod,
}

func (s Sum) Value() float64 {
	value := s.First.Value()
	for _, next := range s.Rest {
		value = operators[next.Operator](value, next.Operand.Value())
	}
	return value
}

func (p Product) Value() float64 {
	value := p.First.Value()
	for _, next := range p.Rest {
		value = operators[next.Operator](value, next.Operand.Value())
	}
	return value
}

func (a Atom) Value() float64 {
	switch {
	case a.Group != nil:
		return a.Group.Value()
	case a.Choice == nil:
		return a.Number
	case a.Choice.If.Value() != 0:
		return a.Choice.Then.Value()
	default:
		return a.Choice.Else.Value()
	}
}

// This parses and evaluates Kaleidoscope expressions.
func ExampleParticiple() {
	parser := participle.MustBuild[Sum](participle.Lexer(adapters.Participle(kaleidoscope.Dialect, core.Options{})))
	for _, text := range []string{"10 - 2 - 3 * 1.5", "if 7 % 2 then (1 + 2) * 4 else 0", "1 +\n2 ? 3", "1 2"} {
		if sum, err := parser.ParseString("calc.kl", text); err != nil {
			fmt.Println(err)
		} else {
			fmt.Println(sum.Value())
		}
	}
	// Output:
	// 3.5
	// 12
	// calc.kl:2:3: unexpected character '?'
	// calc.kl:1:3: unexpected token "2"
}

func ExampleChroma() {
	tokens, err := adapters.Chroma(aspl.Dialect).Tokenise(nil, "1<x")
	if err != nil {
		log.Fatal(err)
	}
	formatter := html.New(html.WithClasses(true), html.PreventSurroundingPre(true))
	if err := formatter.Format(os.Stdout, styles.Get("github"), tokens); err != nil {
		log.Fatal(err)
	}
	// Output: <span class="m">1</span><span class="o">&lt;</span><span class="n">x</span>
}
