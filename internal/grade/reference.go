package grade

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
)

// maxAnswerBytes bounds the memory for a reference's answers. Later ones are
// worked out again when they are needed.
const maxAnswerBytes = 256 << 20

// A reference is the teacher's own lexer, with the answers that it has given.
type reference struct {
	program   Lexer
	timeout   time.Duration
	confirmed map[string]bool

	mu      sync.Mutex
	answers map[string]Output
	bytes   int
}

// run takes an uncaught exception for a crash: what came before it is no answer.
func (r *reference) run(ctx context.Context, input string) (Output, error) {
	out, err := r.program(ctx, input)
	if err != nil {
		return out, fmt.Errorf("the reference: %v", err) // not the student's StartError
	}
	if out.exit != "" && out.fault.sort == noFault && stackTrace.MatchString(out.stderr) {
		out.fault = fault{crashed, "the lexer crashed: " + out.exit}
	}
	out.stderr = tail(out.stderr)
	return out, nil
}

func (r *reference) keep(input string, out Output) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.bytes < maxAnswerBytes {
		r.answers[input], r.bytes = out, r.bytes+len(input)+len(out.stdout)
	}
}

func (r *reference) answer(ctx context.Context, input string) (out Output, err error) {
	r.mu.Lock()
	out, known := r.answers[input]
	r.mu.Unlock()
	if !known {
		if out, err = runWithin(ctx, r.run, input, r.timeout); err == nil {
			r.keep(input, out)
		}
	}
	return out, err
}

// confirm asks for an answer a second time, before anyone loses marks by it.
func (r *reference) confirm(ctx context.Context, input string) error {
	first, err := r.answer(ctx, input)
	if err != nil || r.confirmed[input] {
		return err
	}
	second, err := runWithin(ctx, r.run, input, r.timeout)
	if err != nil {
		return err
	}
	v := &verdict{}
	if v.compareLines(first, second); v.failed() && second.fault.sort != hung {
		return fmt.Errorf("the reference differs from itself on the input %s: %s; if it prints something like the time, remove that with --ignore",
			excerpt(strconv.Quote(input)), v.problem)
	}
	r.confirmed[input] = true
	return nil
}

// adoptReference makes sure that the reference works, and drops the trials on which
// it hangs or crashes. Its answers to the others are kept for every lexer to come.
func (g *Grader) adoptReference(ctx context.Context, program Lexer) error {
	r := &reference{program: program, timeout: g.options.Timeout, answers: map[string]Output{}, confirmed: map[string]bool{}}
	g.reference = r
	if err := g.checkReferenceWorks(ctx); err != nil {
		return err
	}
	s := g.newSession(ctx)
	s.lexer, s.everRight = r.run, true
	s.judge = func(_ context.Context, input string, out Output) (*verdict, error) {
		v := &verdict{input: input, tokens: g.lex(input)}
		if v.blameFault(out.fault); out.fault.sort != hung {
			r.keep(input, out)
		}
		return v, nil
	}
	var kept []pack
	planned, strikes := countTrials(g.packs), map[trait]int{}
	for packs := g.packs; len(packs) > 0 && !s.halted(); {
		rest, failure := s.runUntilFailure(packs, len(g.packs))
		if kept = append(kept, packs[:len(packs)-len(rest)]...); failure == nil {
			break
		}
		packs = s.withoutCause(rest, s.shrink(failure, s.piecesOf(rest[0])), strikes)
	}
	g.packs, g.dropped = kept, planned-countTrials(kept)
	return s.err
}

// checkReferenceWorks looks for one plain input that it answers, twice alike.
func (g *Grader) checkReferenceWorks(ctx context.Context) (failure error) {
	for _, e := range g.standIns(anyExample) {
		for _, input := range []string{e.Text + "\n", e.input()} {
			out, err := g.reference.answer(ctx, input)
			if err != nil {
				return err
			}
			if out.fault.sort == noFault && out.exit == "" && out.stdout != "" {
				return g.reference.confirm(ctx, input)
			}
			why := cmp.Or(out.fault.message, out.exit, "it printed nothing")
			if failure = fmt.Errorf("the reference does not work on the plainest inputs: %s", strings.TrimSpace(why+"\n"+out.stderr)); out.fault.isStuck() {
				return failure
			}
		}
	}
	return failure
}

// maxStrikes is how many inputs with one trait may fell the reference before all
// are dropped.
const maxStrikes = 3

// withoutCause drops the trials that hold an input on which the reference failed.
// It came from the first pack, which goes altogether if nothing else does.
func (s *session) withoutCause(packs []pack, v *verdict, strikes map[trait]int) (kept []pack) {
	if len(v.input) >= longInput {
		s.packSize = min(s.packSize, len(v.input)) / 2
		return s.withoutBlamed(packs)
	}
	cause := s.diagnose(v).trait
	if strikes[cause]++; cause.skill == nil || cause.atEnd || strikes[cause] >= maxStrikes {
		s.blamed[cause] = true
	}
	before := countTrials(packs)
	for _, p := range s.withoutBlamed(packs) {
		if p = slices.DeleteFunc(p, func(t trial) bool { return !cause.atEnd && strings.Contains(t.text, v.input) }); len(p) > 0 {
			kept = append(kept, p)
		}
	}
	if countTrials(kept) == before {
		return kept[1:]
	}
	return kept
}

func countTrials(packs []pack) (count int) {
	for _, p := range packs {
		count += len(p)
	}
	return count
}

// judgeByReference compares a lexer's output with the reference's.
func (s *session) judgeByReference(ctx context.Context, input string, out Output) (*verdict, error) {
	right, err := s.reference.answer(ctx, input)
	v := &verdict{input: input, tokens: s.lex(input), unanswered: right.fault.sort != noFault}
	if err != nil || v.unanswered {
		return v, err
	}
	v.compareLines(right, out)
	v.showsRight = !v.failed() && slices.ContainsFunc(v.tokens, s.isPrinted)
	return v, nil
}

func (v *verdict) compareLines(right, out Output) {
	expected, got := linesOf(right.stdout), linesOf(out.stdout)
	for v.index < min(len(expected), len(got)) && expected[v.index] == got[v.index] {
		v.index++
	}
	switch {
	case out.fault.sort != noFault:
		v.blameFault(out.fault)
	case right.exit == "" && out.exit != "":
		v.blameFault(fault{crashed, "the lexer ended with " + out.exit + ", and the reference with 0"})
	case v.index < min(len(expected), len(got)):
		v.problem = fmt.Sprintf("expected the line %s, got %s", expected[v.index], got[v.index])
		v.effect = effectOfCounts(len(expected), len(got), v.effectOfLine(expected[v.index].Text.Value, got[v.index].Text.Value))
	case v.index < len(expected):
		v.problem, v.effect = fmt.Sprintf("expected the line %s, got nothing", expected[v.index]), effectOfCounts(1, 0, "")
	case v.index < len(got):
		v.problem, v.effect = fmt.Sprintf("expected nothing more, got the line %s", got[v.index]), effectOfCounts(0, 1, "")
	case right.exit != "" && out.exit == "":
		v.problem, v.effect = "the lexer ended with status 0, and the reference with "+right.exit, "no complaint"
	}
	if v.failed() {
		v.keep(expected, got, out.stderr)
	}
}

func linesOf(text string) (lines []Token) {
	for line := range strings.Lines(text) {
		lines = append(lines, Token{Text: Some(strings.TrimRight(line, "\r\n"))})
	}
	return lines
}

var words = regexp.MustCompile(`[A-Za-z_]+`)

// effectOfLine gives the words that only the wrong line has, and that are not from
// the input. In any format, they are likely to be the kind.
func (v *verdict) effectOfLine(expected, got string) string {
	return wrongKind + strings.Join(slices.DeleteFunc(words.FindAllString(got, -1), func(word string) bool {
		return slices.Contains(words.FindAllString(expected, -1), word) || strings.Contains(strings.ToLower(v.input), strings.ToLower(word))
	}), " ")
}
