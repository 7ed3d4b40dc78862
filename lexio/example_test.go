package lexio_test

import (
	"fmt"
	"strings"

	"github.com/lexall/lexall/langs/aspl"
	"github.com/lexall/lexall/lexio"
)

func ExampleRead() {
	src, err := lexio.Read("old.aspl", strings.NewReader("\"caf\xe9\""), "windows-1252")
	if err != nil {
		panic(err)
	}
	fmt.Println(src.Text())
	// Output: "café"
}

func ExampleDiagnostic() {
	src, err := lexio.Read("pasted.aspl", strings.NewReader("print “hi”;"), "")
	if err != nil {
		panic(err)
	}
	for _, mistake := range lexio.Mistakes(aspl.Dialect, src, 1) {
		fmt.Print(lexio.Diagnostic(mistake))
	}
	// Output:
	// pasted.aspl:1:7: error: unexpected character '“' [unexpected-character]
	//  1 | print “hi”;
	//    |       ^
	//    = hint: this is U+201C LEFT DOUBLE QUOTATION MARK: use a plain "
}
