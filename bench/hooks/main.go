// Command hooks measures what the tracing hooks cost a lexer that is not being
// traced. From bench/, run "go run ./hooks".
//
// It builds itself a second time with the constant hooks set to false, and has
// the two programs lex the same text by turns, so that both meet the same noise.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"slices"
	"time"

	"github.com/lexall/lexall/bench/internal/worker"
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/tools/corpus"
	"github.com/lexall/lexall/langs"
)

const (
	minPairs = 5
	textSize = 128 << 10 // short passes give many pairs, and some that nothing interrupts
)

func main() {
	serve := flag.Bool("worker", false, "be the worker for the dialect and design that follow")
	budget := flag.Duration("time", 700*time.Millisecond, "how long to spend on each dialect and design")
	flag.Parse()
	log.SetFlags(0)
	var err error
	if *serve {
		err = work(flag.Arg(0), core.Design(flag.Arg(1)))
	} else {
		err = run(*budget)
	}
	if err != nil {
		log.Fatal("hooks: ", err)
	}
}

func work(name string, design core.Design) error {
	dialect, err := langs.Open(name, design)
	if err != nil {
		return err
	}
	src, err := corpus.Generate(dialect, textSize, 1)
	if err != nil {
		return err
	}
	pass, err := worker.TimedDialect([]string{src.Text()}, dialect)
	if err != nil {
		return err
	}
	return worker.Serve(pass)
}

func run(budget time.Duration) error {
	dir, err := os.MkdirTemp("", "lexall-hooks")
	if err != nil {
		return err
	}
	defer os.RemoveAll(dir)
	with, without, err := build(dir)
	if err != nil {
		return err
	}

	fmt.Println("Time with hooks over time without; 1.05 is a cost of 5%.")
	fmt.Printf("%-13s %-8s %7s %7s %6s\n", "dialect", "design", "median", "best", "pairs")
	for _, dialect := range langs.All() {
		for _, design := range langs.Designs(dialect) {
			if design.Traced() {
				if err := race([2]string{with, without}, dialect.Name, design, budget); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// race prints the median ratio within a pair of passes, and the ratio of the
// two fastest passes.
func race(programs [2]string, dialect string, design core.Design, budget time.Duration) (err error) {
	var workers [2]*worker.Process
	for i, program := range programs {
		if workers[i], err = worker.Start(exec.Command(program, "-worker", dialect, string(design))); err != nil {
			return err
		}
		defer workers[i].Stop()
	}
	var seconds [2][]float64
	var ratios []float64
	for start := time.Now(); len(ratios) < minPairs || time.Since(start) < budget; {
		pair := len(ratios)
		for turn := range workers {
			side := (pair + turn) % 2 // each goes first in every other pair
			_, elapsed, err := workers[side].Pass()
			if err != nil {
				return err
			}
			seconds[side] = append(seconds[side], elapsed.Seconds())
		}
		ratios = append(ratios, seconds[0][pair]/seconds[1][pair])
	}
	slices.Sort(ratios)
	fmt.Printf("%-13s %-8s %7.3f %7.3f %6d\n", dialect, design,
		ratios[len(ratios)/2], slices.Min(seconds[0])/slices.Min(seconds[1]), len(ratios))
	return nil
}
