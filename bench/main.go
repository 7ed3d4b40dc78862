// Bench measures lexall's designs against re2c, flex and Go's lexer libraries,
// in one run and on one text in Qak. It needs re2c, flex and gcc:
//
//	go -C bench run .
package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"regexp"
	"runtime"

	"github.com/lexall/lexall/internal/tools/corpus"
	"github.com/lexall/lexall/langs/qak"
)

var (
	megabytes = flag.Float64("size", 8, "the text's size in MB")
	seed      = flag.Uint64("seed", 1, "picks the text")
	passes    = flag.Int("passes", 25, "the most passes that a lexer makes")
	only      = flag.String("only", "", "measure re2c and the lexers whose names match this `regexp`")
	serve     = flag.String("serve", "", "be the worker for this `design`, on the file that follows")
)

func main() {
	flag.Parse()
	runtime.GOMAXPROCS(1) // a garbage collector gets no core of its own
	if err := run(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(2)
	}
}

func run() error {
	if *serve != "" {
		return serveDesign(*serve, flag.Arg(0))
	}
	if *passes < 1 || *megabytes <= 0 {
		return errors.New("-passes and -size must be above zero")
	}
	wanted, err := regexp.Compile(*only)
	if err != nil {
		return fmt.Errorf("-only: %w", err)
	}
	src, err := corpus.Generate(qak.Dialect, int(*megabytes*1e6), *seed)
	if err != nil {
		return err
	}
	field, err := newField(src)
	if err != nil {
		return err
	}
	defer field.close()

	contenders, err := field.enter(wanted)
	if err != nil {
		return err
	}
	if err := race(contenders, *passes); err != nil {
		return err
	}
	return report(os.Stdout, contenders, len(src.Text()))
}
