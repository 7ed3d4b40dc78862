// Package grade tests someone's lexer against a dialect, and finds the smallest
// inputs that it gets wrong.
//
// A [Grader] plans trials from the grammar's automaton, and packs many into one
// input. When the lexer fails on one, the input is shrunk and a skill takes the
// blame: a kind, or a sort of error. Trials that need that skill are then left
// out, so each failure that follows has a cause of its own.
package grade

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"slices"
	"strings"
	"time"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/dialects"
)

// DefaultTimeout is the time limit of one run, unless options set another.
const DefaultTimeout = 5 * time.Second

const (
	packSize = 16 << 10 // bytes in one input
	// An input that cannot be shrunk below longInput fails for its length.
	longInput = 512
)

// Options are the teacher's choices. The zero value is the default.
type Options struct {
	Strict      bool // also try inputs on which the dialect departs from its article
	StopAtError bool // the lexer may give up at the first error
	ASCII       bool // try no other characters
	Seed        uint64

	// Weights are the points of the [Topics] that are not worth the default.
	// Zero leaves a topic out, of the inputs as of the score.
	Weights map[string]float64

	Timeout  time.Duration
	Jobs     int                   // runs at once; default: one for each core
	Progress func(done, total int) // may be nil
}

// A Grader is the plan for one dialect. It can grade any number of lexers.
type Grader struct {
	*reference
	options Options
	weights map[string]float64
	trials  []trial
	basics  map[*skill]string // for each skill under test, a simple input that shows it
}

// New plans the trials: the inputs of d's conformance cases, and generated ones.
func New(d *core.Dialect, options Options) (*Grader, error) {
	options.Seed = cmp.Or(options.Seed, 1)
	options.Timeout = cmp.Or(options.Timeout, DefaultTimeout)
	options.Jobs = cmp.Or(options.Jobs, runtime.GOMAXPROCS(0))
	if options.Timeout < 0 || options.Jobs < 0 {
		return nil, errors.New("neither the time limit nor the number of jobs can be negative")
	}
	weights, err := allWeights(options.Weights)
	if err != nil {
		return nil, err
	}
	ref, err := newReference(d)
	if err != nil {
		return nil, err
	}
	g := &Grader{reference: ref, options: options, weights: weights}
	g.trials = g.plan(dialects.CaseInputs(d.Name))
	if g.basics = g.planBasics(); len(g.basics) == 0 {
		return nil, errors.New("nothing is left to grade: every topic that " + d.Name + " has is left out")
	}
	return g, nil
}

// A session is the grading of one lexer.
type session struct {
	*Grader
	*runner
	blamed   map[*skill]bool
	avoided  map[*skill]bool // the blamed, and those that brought their failures out
	shown    map[*skill]bool // the lexer got it right at least once
	findings []finding

	cases      int
	packSize   int
	shrinkRuns int
}

// Grade tests a lexer. An error means that it could not be run, or that ctx ended.
func (g *Grader) Grade(ctx context.Context, lexer Lexer) (*Result, error) {
	s := &session{
		Grader: g, runner: newRunner(ctx, g, lexer),
		blamed: map[*skill]bool{}, avoided: map[*skill]bool{}, shown: map[*skill]bool{}, packSize: packSize,
	}
	for pending := g.trials; len(pending) > 0 && !s.halted(); {
		pending = s.runUntilFailure(pending)
	}
	s.tryBasics()
	if s.err != nil {
		return nil, s.err
	}
	return s.result(), nil
}

// runUntilFailure returns the trials that are still to be run.
func (s *session) runUntilFailure(pending []trial) []trial {
	pending = slices.DeleteFunc(slices.Clone(pending), func(t trial) bool {
		return slices.ContainsFunc(t.skills, func(needed *skill) bool { return s.avoided[needed] })
	})
	packs := pack(pending, s.packSize)
	inputs := make([]string, len(packs))
	for i, texts := range packs {
		inputs[i] = strings.Join(texts, "")
	}
	var failure *verdict
	var texts []string
	for i, v := range s.verdicts(inputs, s.options.Timeout) {
		s.noteShown(v)
		if v.failed() {
			failure, texts = v, packs[i]
			break
		}
		pending, s.cases = pending[len(packs[i]):], s.cases+len(packs[i])
		if s.options.Progress != nil {
			s.options.Progress(work(s.trials)-work(pending), work(s.trials))
		}
	}
	if failure == nil {
		return nil
	}
	s.cases++
	isNew := !s.explained(failure.input) && s.blame(s.shrink(failure, texts))
	if isNew && len(texts) > 1 {
		return pending // the pack's other trials get a second chance
	}
	return pending[len(texts):]
}

// pack groups the trials' texts into inputs of about size bytes.
func pack(trials []trial, size int) (packs [][]string) {
	room := 0
	for _, t := range trials {
		if t.alone || len(t.text) > room {
			packs, room = append(packs, nil), size
		}
		packs[len(packs)-1] = append(packs[len(packs)-1], t.text)
		if room -= len(t.text); t.alone {
			room = 0
		}
	}
	return packs
}

// work estimates the time that trials take, counting a run as a pack's bytes.
func work(trials []trial) (bytes int) {
	for _, t := range trials {
		if bytes += len(t.text); t.alone {
			bytes += packSize / 2
		}
	}
	return bytes
}
