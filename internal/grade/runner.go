package grade

import (
	"context"
	"fmt"
	"iter"
	"sync"
	"time"
)

// Grading stops early when the lexer is too broken to be worth the wait.
const (
	maxStuckInARow  = 3 // runs that hang or flood
	maxFaultsAtOnce = 8 // faults of any sort, before any run went well
	maxTimeoutsLost = 4 // the time lost to hangs, in time limits
)

// A runner runs a lexer on many inputs at once, yet gives the verdicts in order
// and heeds only those that were asked for. So the number of cores changes nothing.
type runner struct {
	ctx    context.Context
	grader *Grader
	lexer  Lexer
	known  map[string]*verdict

	runs          int
	slowest       time.Duration // of the runs that ended by themselves
	lost          time.Duration
	stuck, faults int // in a row
	everRight     bool

	stopped string // why grading ended early
	err     error
}

func newRunner(ctx context.Context, g *Grader, lexer Lexer) *runner {
	return &runner{ctx: ctx, grader: g, lexer: lexer, known: map[string]*verdict{}}
}

func (r *runner) halted() bool { return r.stopped != "" || r.err != nil }

type run struct {
	*verdict
	took time.Duration
	err  error
}

// verdicts yields one for each input, unless grading halts. Runs that were
// started ahead are ended before it returns.
func (r *runner) verdicts(inputs []string, limit time.Duration) iter.Seq2[int, *verdict] {
	return func(yield func(int, *verdict) bool) {
		var running sync.WaitGroup
		defer running.Wait()
		ctx, cancel := context.WithCancel(r.ctx)
		defer cancel()

		results, next := make([]chan run, len(inputs)), 0
		for i, input := range inputs {
			if r.halted() {
				return
			}
			for ; next < min(len(inputs), i+r.grader.options.Jobs); next++ {
				if input := inputs[next]; r.known[input] == nil {
					result := make(chan run, 1)
					results[next] = result
					running.Go(func() { result <- r.runOne(ctx, input, limit) })
				}
			}
			v := r.known[input]
			if v == nil {
				v = r.heed(<-results[i], limit)
			}
			if r.err != nil || !yield(i, v) {
				return
			}
		}
	}
}

func (r *runner) runOne(parent context.Context, input string, limit time.Duration) run {
	ctx, cancel := context.WithTimeout(parent, limit)
	defer cancel()
	start := time.Now()
	out, err := r.lexer(ctx, input)
	took := time.Since(start)
	if parent.Err() != nil {
		return run{err: context.Cause(parent)}
	}
	if ctx.Err() != nil && out.fault.sort != flooded {
		out.fault = fault{hung, fmt.Sprintf("the lexer did not finish within the time limit of %v", limit)}
	}
	return run{r.grader.judge(input, out), took, err}
}

// heed takes a run into account.
func (r *runner) heed(run run, limit time.Duration) *verdict {
	if r.err = run.err; r.err != nil {
		return nil
	}
	r.runs++
	r.everRight = r.everRight || run.agreed > 0 && run.fault == noFault
	full := r.grader.options.Timeout
	if run.fault == hung || run.fault == flooded {
		r.lost += run.took
		if limit == full {
			r.stuck++
		}
	} else {
		r.slowest, r.stuck = max(r.slowest, run.took), 0
	}
	if r.faults++; run.fault == noFault {
		r.faults = 0
	}
	if len(run.input) < longInput && (run.fault != hung || limit == full) {
		r.known[run.input] = run.verdict
	}
	switch {
	case r.stuck >= maxStuckInARow:
		r.stopped = fmt.Sprintf("%d runs in a row hung or flooded their output", r.stuck)
	case r.faults >= maxFaultsAtOnce && !r.everRight:
		r.stopped = fmt.Sprintf("%d runs in a row crashed or printed nonsense", r.faults)
	case r.lost >= maxTimeoutsLost*full:
		r.stopped = "too many runs hung or flooded their output"
	}
	return run.verdict
}

// shortLimit is a time limit for hunting a hang: ample for this lexer, going by
// its runs so far.
func (r *runner) shortLimit() time.Duration {
	full := r.grader.options.Timeout
	if r.slowest == 0 {
		return full
	}
	return min(full, max(full/25, 3*r.slowest))
}
