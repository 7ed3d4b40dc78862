// Package grade tests someone's lexer against a dialect, or against a teacher's
// own lexer, and finds the smallest inputs that it gets wrong.
//
// A [Grader] plans the inputs once. Each lexer then goes through these stages:
//
//	everyday.go  a fixed list of ordinary inputs, which settle most of the marks
//	corners.go   tens of thousands of odd ones, packed into a hundred runs
//	shrink.go    a failing input is cut down
//	blame.go     one cause is found for it, and is not charged again
//	score.go     the marks
//
// A run goes from lexer.go through format.go to judge.go, or to reference.go.
package grade

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"regexp"
	"runtime"
	"slices"
	"time"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/grade/process"
)

// defaultTimeout is the time limit of one run, unless options set another.
const defaultTimeout = 5 * time.Second

// Options are the teacher's choices. The zero value is the default.
type Options struct {
	Strict      bool // also try inputs on which the dialect departs from its article
	StopAtError bool // the lexer may give up at the first error
	ASCII       bool // try no other characters
	Seed        uint64

	// Weights are the points of the [Topics] that are not worth the default.
	// Zero leaves a topic out, of the inputs as of the score.
	Weights map[string]float64

	// How a program's output is read.
	Ignore         []*regexp.Regexp // is removed first
	Reference      *process.Command // prints the right output; the next four are then unused
	Lox            bool             // the lines of Crafting Interpreters
	TokenPattern   *regexp.Regexp   // matches each token
	Renames        []string         // THEIRS=OURS
	ErrorsOnStderr bool             // mistakes are no tokens

	Timeout  time.Duration
	Jobs     int                   // runs at once; default: one for each core
	Progress func(done, total int) // may be nil
}

// A Grader is the plan for one dialect. It can grade any number of lexers, one
// after another.
type Grader struct {
	*language
	options   Options
	weights   map[string]float64
	topics    []string // that are graded
	read      reader
	reference *reference // or nil
	id        string     // makes the paths of input files ours alone

	examples []*example
	packs    []pack
	dropped  int // trials that the reference cannot answer
}

// New plans the inputs, and tries the reference on them if there is one.
func New(ctx context.Context, d *core.Dialect, options Options) (*Grader, error) {
	g, err := plan(d, options)
	if err == nil && options.Reference != nil {
		err = g.adoptReference(ctx, g.Program(*options.Reference))
	}
	return g, err
}

func plan(d *core.Dialect, options Options) (_ *Grader, err error) {
	options.Seed = cmp.Or(options.Seed, 1)
	options.Timeout = cmp.Or(options.Timeout, defaultTimeout)
	options.Jobs = cmp.Or(options.Jobs, runtime.GOMAXPROCS(0))
	if options.Timeout < 0 || options.Jobs < 0 {
		return nil, errors.New("neither the time limit nor the number of jobs can be negative")
	}
	g := &Grader{options: options, id: rand.Text()[:12]}
	if g.weights, err = allWeights(options.Weights); err != nil {
		return nil, err
	}
	if g.language, err = newLanguage(d, options.Renames); err != nil {
		return nil, err
	}
	if g.read, err = g.newReader(); err != nil {
		return nil, err
	}
	if g.examples = g.planExamples(); len(g.examples) == 0 {
		return nil, errors.New("nothing is left to grade: every topic that " + d.Name + " has is left out")
	}
	g.packs = g.planPacks()
	g.settleTopics()
	return g, nil
}

// A session is the grading of one lexer.
type session struct {
	*Grader
	*runner

	outcomes     map[*example]outcome
	findings     []*finding
	blamed       map[trait]bool
	waived       map[detail]bool // found wrong once, and no longer checked
	packSize     int
	cutShort     bool // before the everyday tokens were done
	needsLineEnd bool // at the end of input

	cases, unanswered int
}

func (g *Grader) newSession(ctx context.Context) *session {
	s := &session{Grader: g, outcomes: map[*example]outcome{}, blamed: map[trait]bool{}, waived: map[detail]bool{}, packSize: packSize}
	s.runner = &runner{ctx: ctx, timeout: g.options.Timeout, jobs: g.options.Jobs, known: map[string]Output{}}
	return s
}

// Grade tests a lexer. An error means that it could not be run, or that ctx ended.
func (g *Grader) Grade(ctx context.Context, lexer Lexer) (*Result, error) {
	s := g.newSession(ctx)
	s.lexer, s.judge = lexer, s.judgeTokens
	s.everRight = !slices.ContainsFunc(g.examples, g.isPlain) // if it has no way to show that
	if g.reference != nil {
		s.judge = s.judgeByReference
	}
	passed := s.tryEveryday()
	if s.cutShort = s.halted(); s.everRight {
		s.tryCorners(append(passed, g.packs...))
	}
	if len(s.findings) == 0 && s.firstFailure != nil && (s.halted() || !s.everRight) {
		f := s.diagnose(s.firstFailure) // grading stopped before it came to blame
		f.everyday = !s.everRight
		s.record(f)
	}
	if g.reference != nil && s.err == nil {
		for _, f := range s.findings {
			s.err = cmp.Or(s.err, g.reference.confirm(ctx, f.input))
		}
	}
	if s.err != nil {
		return nil, s.err
	}
	return s.result(), nil
}
