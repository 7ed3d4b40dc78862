package main

import (
	"fmt"
	"io"
	"regexp"
	"strings"
	"text/tabwriter"
	"time"

	"github.com/lexall/lexall/bench/internal/worker"
)

// A lexer that has used this much time makes no further pass.
const budget = 2 * time.Second

// A race is some lexers on the same texts. The others are set against the first.
type race struct {
	name     string
	lang     string // as for langs.Open
	texts    func() ([]string, error)
	entrants []entrant
}

// run prepares the first entrant and those whose names match, and lets them take
// turns. It gives the texts' size in bytes too.
func (r race) run(wanted *regexp.Regexp, passes int) (contenders []*contender, size int, err error) {
	texts, err := r.texts()
	if err != nil {
		return nil, 0, err
	}
	f, err := newField(r.lang, texts)
	if err != nil {
		return nil, 0, err
	}
	defer f.close()
	for i, e := range r.entrants {
		if i > 0 && !wanted.MatchString(e.name) {
			continue
		}
		pass, err := e.prepare(f)
		if err != nil {
			return nil, 0, fmt.Errorf("%s: %w", e.name, err)
		}
		contenders = append(contenders, &contender{name: e.name, pass: pass})
	}
	return contenders, len(strings.Join(texts, "")), takeTurns(contenders, passes)
}

type contender struct {
	name string
	pass worker.Pass

	found       worker.Finding
	passes      int
	best, spent time.Duration
}

// takeTurns lets the contenders take turns, so that a noisy spell hits them all. It
// fails if one finds other tokens than the first.
func takeTurns(contenders []*contender, passes int) error {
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
func report(out io.Writer, name string, contenders []*contender, size int) error {
	first := contenders[0]
	table := tabwriter.NewWriter(out, 0, 0, 3, ' ', 0)
	fmt.Fprintf(table, "%s: %d bytes. Every lexer finds the same %d tokens.\n", name, size, first.found.Tokens)
	fmt.Fprintf(table, "LEXER\tPASSES\tBEST MB/S\tMTOKENS/S\tTO %s\n", first.name)
	for _, c := range contenders {
		perSecond := 1 / c.best.Seconds()
		fmt.Fprintf(table, "%s\t%6d\t%9.1f\t%9.1f\t%7.3f\n",
			c.name, c.passes, float64(size)/1e6*perSecond, float64(c.found.Tokens)/1e6*perSecond, first.best.Seconds()*perSecond)
	}
	fmt.Fprintln(table)
	return table.Flush()
}
