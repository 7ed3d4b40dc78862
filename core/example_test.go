package core_test

import (
	"errors"
	"fmt"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs"
	"github.com/lexall/lexall/langs/aspl"
)

func ExampleDialect_KindNamed() {
	python, err := langs.Open("python", "")
	if err != nil {
		panic(err)
	}
	indent, _ := python.KindNamed("Indent")
	src, _ := core.NewSource("a.py", "if a:\n    b\n")
	for token := range core.All(python.New(src, core.Options{})) {
		if token.Kind == indent {
			fmt.Println("a block starts at", src.Position(token.Start))
		}
	}
	_, found := python.KindNamed("Semaphore")
	fmt.Println(found)
	// Output:
	// a block starts at 2:5
	// false
}

func ExampleDialect_Err() {
	src, _ := core.NewSource("a.aspl", "“")
	token := aspl.New(src, core.Options{}).Next()
	if mistake, ok := errors.AsType[*core.Error](aspl.Dialect.Err(src, token)); ok {
		fmt.Println(mistake)
		fmt.Println(mistake.Hint)
	}
	// Output:
	// a.aspl:1:1: unexpected character '“' [unexpected-character]
	// this is U+201C: use a plain "
}
