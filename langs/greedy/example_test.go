package greedy_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/greedy"
)

func Example() {
	src, err := core.NewSource("picnic.greedy", "🍎>=x1")
	if err != nil {
		log.Fatal(err)
	}
	for token := range core.All(greedy.New(src, core.Options{})) {
		fmt.Printf("%s %q\n", greedy.Dialect.Kinds[token.Kind].Name, src.Slice(token.Span))
	}
	// Output:
	// Identifier "🍎"
	// MoreThanOrEqual ">="
	// Identifier "x"
	// Number "1"
	// EOF ""
}

// A table of one's own: arrows between lower-case names.
func ExampleTable() {
	const (
		arrow = core.FirstKind + iota
		name
	)
	names := []string{core.KindEOF: "EOF", core.KindError: "Error", arrow: "Arrow", name: "Name"}
	table := greedy.Table{
		Matchers: []greedy.Matcher{
			{Kind: arrow, Match: func(c *core.Cursor) bool { return c.MatchText("->") }},
		},
		Recyclers: []greedy.Recycler{
			{Kind: name, Accept: func(leftovers string) bool { return leftovers == strings.ToLower(leftovers) }},
		},
	}

	src, err := core.NewSource("life", "egg->HEN->half-hen")
	if err != nil {
		log.Fatal(err)
	}
	for token := range core.All(table.New(src, core.Options{})) {
		fmt.Printf("%s %q\n", names[token.Kind], src.Slice(token.Span))
	}
	// Output:
	// Name "egg"
	// Arrow "->"
	// Error "HEN"
	// Arrow "->"
	// Name "half-hen"
	// EOF ""
}
