package grade

import (
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
)

const (
	// Shrinking is allowed so many runs for a failure, and fewer once a lexer with
	// many failures has used up the total.
	shrinkRunsEach, shrinkRunsTotal, shrinkRunsLate = 200, 500, 15
	// From an input of up to thoroughLength pieces, every stretch is tried for cutting.
	thoroughLength = 12
	narrowParts    = 20
)

// A shrinker looks for a smaller input that fails too.
type shrinker struct {
	*session
	best    *verdict
	lastRun int // the count of runs at which it gives up
}

// shrink cuts whole trials from a failing input, and then characters.
func (s *session) shrink(failure *verdict, texts []string) *verdict {
	if len(failure.matches) == 1 && len(texts) == 1 && s.repeatsSymptom(failure) {
		return failure
	}
	budget, before := max(shrinkRunsLate, min(shrinkRunsEach, shrinkRunsTotal-s.shrinkRuns)), s.runs
	k := &shrinker{s, failure, s.runs + budget}
	if len(texts) > 1 {
		suspects := suspects(texts, failure.agreed)
		if i := k.adopt(joinEach(suspects)); i >= 0 {
			texts = suspects[i]
		}
		if k.best.fault == hung || k.best.fault == flooded {
			texts = k.narrow(texts)
		}
		k.cut(texts)
	}
	k.cut(strings.Split(k.best.input, ""))
	k.simplify()
	s.shrinkRuns += s.runs - before

	if k.best.fault != hung || k.best == failure || s.halted() {
		return k.best
	}
	// The hunt had a short time limit, so its catch may only have been slow.
	for _, v := range s.verdicts([]string{k.best.input}, s.options.Timeout) {
		if v.failed() {
			return v
		}
	}
	return failure
}

// suspects are the few trials around the offset where the lexer went astray.
func suspects(texts []string, offset int) (groups [][]string) {
	at := 0
	for ; at < len(texts)-1 && offset >= len(texts[at]); at++ {
		offset -= len(texts[at])
	}
	for _, reach := range []int{2, 16} {
		groups = append(groups, texts[at:min(len(texts), at+reach)])
	}
	return groups
}

func joinEach(groups [][]string) (inputs []string) {
	for _, pieces := range groups {
		inputs = append(inputs, strings.Join(pieces, ""))
	}
	return inputs
}

// narrow finds a failing part among many, again and again. That takes more runs
// than halving, but only one in each round is a costly failure.
func (k *shrinker) narrow(pieces []string) []string {
	for len(pieces) > 1 {
		parts := slices.Collect(slices.Chunk(pieces, (len(pieces)+narrowParts-1)/narrowParts))
		i := k.adopt(joinEach(parts))
		if i < 0 {
			break
		}
		pieces = parts[i]
	}
	return pieces
}

// cut removes stretches of the pieces that make up the best input, long ones first.
func (k *shrinker) cut(pieces []string) {
	for size := len(pieces); size > 0 && k.runs < k.lastRun; {
		step, smaller := size, (size+1)/2
		if len(pieces) <= thoroughLength || size == 1 {
			step, smaller = 1, size-1
		}
		var candidates [][]string
		for start := 0; start+step <= len(pieces) && start+size <= len(pieces) && len(candidates) < shrinkRunsEach; start += step {
			candidates = append(candidates, slices.Concat(pieces[:start], pieces[start+size:]))
		}
		if i := k.adopt(joinEach(candidates)); i >= 0 {
			pieces, smaller = candidates[i], len(candidates[i])
		}
		size = smaller
	}
}

// simplify puts a plain letter for each odd character that does not matter.
func (k *shrinker) simplify() {
	runes := []rune(k.best.input)
	for i, r := range runes {
		if r < ' ' || r > '~' {
			if runes[i] = 'a'; k.adopt([]string{string(runes)}) < 0 {
				runes[i] = r
			}
		}
	}
}

// adopt makes the first candidate that fails the best, and gives its index or -1.
func (k *shrinker) adopt(candidates []string) int {
	var inputs []string
	for _, input := range candidates {
		if len(inputs) < k.lastRun-k.runs && !slices.Contains(inputs, input) && k.fair(input) && !k.explained(input) {
			inputs = append(inputs, input)
		}
	}
	limit := k.options.Timeout
	if k.best.fault == hung {
		limit = k.shortLimit()
	}
	for _, v := range k.verdicts(inputs, limit) {
		if v.failed() {
			k.best = v
			return slices.Index(candidates, v.input)
		}
	}
	return -1
}

// explained reports whether failing on this input could have a known cause.
func (s *session) explained(input string) bool {
	if input == "" {
		return s.avoided[wholeInput.skill]
	}
	return slices.ContainsFunc(s.skillsIn(input, len(input)), func(needed *skill) bool {
		return s.avoided[needed] && needed.class != core.ClassWhitespace
	})
}

func (s *session) repeatsSymptom(v *verdict) bool {
	return slices.ContainsFunc(s.findings, func(f finding) bool { return f.symptom == v.symptom })
}
