package qak_test

import (
	"fmt"
	"log"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/qak"
)

func Example() {
	src, err := core.NewSource("sizes.qak", "0x1f 2.5d 12l")
	if err != nil {
		log.Fatal(err)
	}
	for token := range core.All(qak.New(src, core.Options{})) {
		fmt.Println(qak.Dialect.Kinds[token.Kind].Name, qak.Dialect.Value(src, token))
	}
	// Output:
	// IntegerLiteral 31
	// DoubleLiteral 2.5
	// LongLiteral 12
	// EOF <nil>
}

func ExampleTokenize() {
	src, err := core.NewSource("mask.qak", "mask = ~bits # flipped\n@")
	if err != nil {
		log.Fatal(err)
	}
	tokens, errs := qak.Tokenize(src)
	for _, token := range tokens {
		fmt.Println(src.Slice(token.Span))
	}
	for _, err := range errs {
		fmt.Println(err)
	}
	// Output:
	// mask
	// =
	// bits
	// mask.qak:1:8: unexpected character '~' [unexpected-character]
	// mask.qak:2:1: unexpected character '@' [unexpected-character]
}
