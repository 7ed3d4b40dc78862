package aspl_test

import (
	"fmt"
	"log"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/aspl"
)

func Example() {
	src, err := core.NewSource("menu.aspl", `var price = 7.50; // each`)
	if err != nil {
		log.Fatal(err)
	}
	for token := range core.All(aspl.New(src, core.Options{})) {
		fmt.Printf("%s %s %q\n", src.Position(token.Start), aspl.Dialect.Kinds[token.Kind].Name, src.Slice(token.Span))
	}
	// Output:
	// 1:1 Var "var"
	// 1:5 Identifier "price"
	// 1:11 Equal "="
	// 1:13 Number "7.50"
	// 1:17 Semicolon ";"
	// 1:26 EOF ""
}
