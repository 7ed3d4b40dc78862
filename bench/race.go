package main

import (
	"fmt"
	"io"
	"text/tabwriter"
	"time"

	"golang.org/x/sys/unix"

	"github.com/lexall/lexall/core"
)

// A lexer that has used this much time makes no further pass.
const budget = 2 * time.Second

// A finding sums up the tokens of a text, without trivia or EOF.
type finding struct {
	tokens   int
	checksum uint32 // of their bounds
}

// A pass lexes the whole text once.
type pass func() (finding, time.Duration, error)

type contender struct {
	name string
	pass pass

	found       finding
	passes      int
	best, spent time.Duration
}

// race lets the contenders take turns, so that a noisy spell hits them all. It
// fails if one finds other tokens than the first.
func race(contenders []*contender, passes int) error {
	for range passes {
		for _, c := range contenders {
			if c.spent > budget {
				continue
			}
			found, took, err := c.pass()
			if err != nil {
				return fmt.Errorf("%s: %w", c.name, err)
			}
			if c.passes == 0 || took < c.best {
				c.best = took
			}
			c.found, c.passes, c.spent = found, c.passes+1, c.spent+took
			if first := contenders[0]; found != first.found {
				return fmt.Errorf("%s and %s disagree: %+v against %+v", c.name, first.name, found, first.found)
			}
		}
	}
	return nil
}

// report sets each contender's best pass against that of the first.
func report(out io.Writer, contenders []*contender, size int) error {
	first := contenders[0]
	table := tabwriter.NewWriter(out, 0, 0, 3, ' ', 0)
	fmt.Fprintf(table, "Qak, %d bytes. Every lexer finds the same %d tokens.\n\n", size, first.found.tokens)
	fmt.Fprintf(table, "LEXER\tPASSES\tBEST MB/S\tTO %s\n", first.name)
	for _, c := range contenders {
		fmt.Fprintf(table, "%s\t%6d\t%9.1f\t%7.3f\n",
			c.name, c.passes, float64(size)/1e6/c.best.Seconds(), first.best.Seconds()/c.best.Seconds())
	}
	return table.Flush()
}

// A lexFunc stores all tokens of src, without trivia or EOF, and gives their number.
type lexFunc func(src *core.Source, tokens []core.Token) (int, error)

// timed is the twin of the loop in c/harness.c.
func timed(lex lexFunc, src *core.Source) pass {
	tokens := make([]core.Token, len(src.Text())+1)
	return func() (finding, time.Duration, error) {
		before := cpuTime()
		count, err := lex(src, tokens)
		took := cpuTime() - before

		found := finding{tokens: count}
		for _, token := range tokens[:count] {
			found.checksum = (found.checksum*31+uint32(token.Start))*31 + uint32(token.End)
		}
		return found, took, err
	}
}

// cpuTime, unlike the wall clock, stands still while other programs run.
func cpuTime() time.Duration {
	var now unix.Timespec
	if err := unix.ClockGettime(unix.CLOCK_PROCESS_CPUTIME_ID, &now); err != nil {
		panic(err)
	}
	return time.Duration(now.Nano())
}
