package grade

import (
	"context"
	"fmt"
	"iter"
	"slices"
	"sync"
	"time"
)

// Grading stops early when the lexer is too broken to be worth the wait.
const (
	maxStuckAtFirst  = 3  // runs that hang or flood, before any has gone well
	maxFaultsAtFirst = 8  // the same for faults of any sort
	maxTimeoutsLost  = 10 // the time lost to hangs, in time limits
)

// A runner runs a lexer on many inputs at once, yet gives the verdicts in order
// and counts only those that were asked for. So the number of cores changes nothing.
type runner struct {
	ctx     context.Context
	lexer   Lexer
	judge   func(ctx context.Context, input string, out Output) (*verdict, error)
	timeout time.Duration
	jobs    int
	known   map[string]Output // for short inputs

	runs          int
	slowest       time.Duration // of the runs that ended by themselves
	lost          time.Duration
	stuck, faults int
	everRight     bool // on an input with a token to print
	firstFailure  *verdict

	stopped string // why grading ended early
	err     error
}

func (r *runner) halted() bool { return r.stopped != "" || r.err != nil }

type run struct {
	*verdict
	out   Output
	fresh bool // the lexer ran for it
	took  time.Duration
	err   error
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
		for i := range inputs {
			if r.halted() {
				return
			}
			// Equal inputs would share a file, so they never run together.
			for ; next < min(len(inputs), i+r.jobs) && !slices.Contains(inputs[i:next], inputs[next]); next++ {
				input, result := inputs[next], make(chan run, 1)
				out, isKnown := r.known[input]
				results[next] = result
				running.Go(func() { result <- r.runOne(ctx, input, run{out: out, fresh: !isKnown}, limit) })
			}
			if v := r.count(<-results[i], limit); r.err != nil || !yield(i, v) {
				return
			}
		}
	}
}

// verdict gives that of one input, or nil if grading has halted.
func (r *runner) verdict(input string, limit time.Duration) *verdict {
	for _, v := range r.verdicts([]string{input}, limit) {
		return v
	}
	return nil
}

func (r *runner) runOne(ctx context.Context, input string, one run, limit time.Duration) run {
	if one.fresh {
		start := time.Now()
		one.out, one.err = runWithin(ctx, r.lexer, input, limit)
		one.took = time.Since(start)
	}
	if one.err == nil {
		one.verdict, one.err = r.judge(ctx, input, one.out)
	}
	return one
}

func runWithin(parent context.Context, lexer Lexer, input string, limit time.Duration) (Output, error) {
	ctx, cancel := context.WithTimeout(parent, limit)
	defer cancel()
	out, err := lexer(ctx, input)
	if parent.Err() != nil {
		return Output{}, context.Cause(parent)
	}
	if ctx.Err() != nil && out.fault.sort != flooded {
		out.fault = fault{hung, fmt.Sprintf("the lexer did not finish within the time limit of %v", limit)}
	}
	return out, err
}

// count takes a run into account, and decides whether to go on.
func (r *runner) count(one run, limit time.Duration) *verdict {
	if r.err = one.err; r.err != nil || !one.fresh {
		return one.verdict
	}
	r.runs++
	if len(one.input) < longInput && len(one.out.stdout)+len(one.out.stderr) < packSize && (one.out.fault.sort != hung || limit == r.timeout) {
		r.known[one.input] = one.out
	}
	if !one.out.fault.isStuck() {
		r.slowest = max(r.slowest, one.took)
	} else if !one.unanswered {
		r.lost, r.stuck = r.lost+one.took, r.stuck+1
	}
	// A lexer that rejects what it does not know yet still prints something.
	if one.fault.sort == nonsense || one.fault.sort != noFault && one.out.stdout == "" {
		r.faults++
	}
	if one.failed() && r.firstFailure == nil {
		r.firstFailure = one.verdict
	}
	r.everRight = r.everRight || one.showsRight
	switch {
	case !r.everRight && r.stuck >= maxStuckAtFirst:
		r.stopped = fmt.Sprintf("%d runs hung or flooded their output, and none went well", r.stuck)
	case !r.everRight && r.faults >= maxFaultsAtFirst:
		r.stopped = fmt.Sprintf("%d runs crashed or printed nonsense, and none went well", r.faults)
	case r.lost >= maxTimeoutsLost*r.timeout:
		r.stopped = "too many runs hung or flooded their output"
	}
	return one.verdict
}

// confirmHang tries again with the full limit, since a busy machine can hold up any
// run. It gives nil if the lexer was only slow.
func (r *runner) confirmHang(v *verdict) *verdict {
	delete(r.known, v.input)
	again := r.verdict(v.input, r.timeout)
	switch {
	case again == nil:
		return v
	case again.failed():
		return again
	default:
		r.lost = 0
		return nil
	}
}

// shortLimit is a time limit that is ample for this lexer, going by its runs so
// far. It applies once a hang has cost the full limit, and never to what is reported.
func (r *runner) shortLimit() time.Duration {
	if r.slowest == 0 || r.lost < r.timeout {
		return r.timeout
	}
	return min(r.timeout, max(r.timeout/25, 4*r.slowest))
}
