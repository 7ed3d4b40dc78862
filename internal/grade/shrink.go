package grade

import (
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
)

const (
	maxShrinkRuns = 200 // for one failure
	// From an input of up to thoroughLength pieces, every stretch is tried for cutting.
	thoroughLength = 12
	narrowParts    = 20
)

// A shrinker looks for a smaller input that fails too.
type shrinker struct {
	*session
	best    *verdict
	lastRun int // the count of runs at which it gives up

	allows  func(input string) bool
	accepts func(*verdict) bool
}

// shrink cuts whole trials from a failing input, and then characters. It keeps
// away from what has been blamed, where the input would fail for a known cause,
// and makes no error of a right input, which would shift the blame to that topic.
func (s *session) shrink(failure *verdict, pieces []string) *verdict {
	hasMistake := slices.ContainsFunc(failure.tokens, isMistake)
	k := &shrinker{s, failure, s.runs + maxShrinkRuns,
		func(input string) bool {
			return !s.isExplained(input) && (hasMistake || !slices.ContainsFunc(s.lex(input), isMistake))
		},
		(*verdict).failed,
	}
	if len(pieces) > 1 {
		suspects := suspects(pieces, failure.agreed)
		if i := k.adopt(joinEach(suspects)); i >= 0 {
			pieces = suspects[i]
		}
		if k.best.fault.isStuck() {
			pieces = k.narrow(pieces)
		}
		k.cut(pieces)
	}
	k.cutCharacters()
	k.simplify()
	return k.best
}

// shrinkExample keeps the example's token, and the way in which it goes wrong.
func (s *session) shrinkExample(e *example, failure *verdict) *verdict {
	k := &shrinker{s, failure, s.runs + maxShrinkRuns,
		func(input string) bool {
			return slices.ContainsFunc(s.lex(input), func(t core.Token) bool { return s.traitOf(t, input) == s.traitOf(e.Token, e.Text) })
		},
		func(v *verdict) bool { return e.isFailedBy(v) && v.effect == failure.effect },
	}
	k.cutCharacters()
	return k.best
}

func (k *shrinker) cutCharacters() { k.cut(strings.Split(k.best.input, "")) }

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
		for start := 0; start+step <= len(pieces) && start+size <= len(pieces) && len(candidates) < maxShrinkRuns; start += step {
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
		if len(inputs) < k.lastRun-k.runs && !slices.Contains(inputs, input) && k.fair(input) && k.allows(input) {
			inputs = append(inputs, input)
		}
	}
	limit := k.timeout
	if k.best.fault.sort == hung || len(k.best.input) < longInput {
		limit = k.shortLimit()
	}
	for _, v := range k.verdicts(inputs, limit) {
		if k.accepts(v) {
			k.best = v
			return slices.Index(candidates, v.input)
		}
	}
	return -1
}
