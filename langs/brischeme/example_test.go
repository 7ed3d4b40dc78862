package brischeme_test

import (
	"fmt"
	"log"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/brischeme"
)

// Values are decoded only when asked for.
func Example() {
	src, err := core.NewSource("choice.bs", "(if #t 007 x)")
	if err != nil {
		log.Fatal(err)
	}
	for token := range core.All(brischeme.New(src, core.Options{})) {
		if value := brischeme.Dialect.Value(src, token); value != nil {
			fmt.Printf("%s is the %T %v\n", src.Slice(token.Span), value, value)
		}
	}
	// Output:
	// #t is the bool true
	// 007 is the int64 7
}
