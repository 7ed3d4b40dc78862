package grade

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/grade/probe"
)

const (
	randomPacked = 400
	randomAlone  = 8
	// maxUnpackable bounds the runs spent on probes that no other can follow.
	maxUnpackable = 150
)

// A trial is a probe as it is sent.
type trial struct {
	text   string
	skills []*skill // that the probe calls for
	alone  bool     // it needs a run to itself
}

// plan lists the trials. Short ones come first, so a failure starts out small.
func (g *Grader) plan(seeds []string) (trials []trial) {
	planned := map[string]bool{}
	addAlone := func(texts []string) {
		for _, text := range texts {
			if !planned[text] && g.fair(text) {
				planned[text] = true
				trials = append(trials, trial{text, g.skillsIn(text, len(text)), true})
			}
		}
	}
	m := g.machine
	addAlone(g.byTurns(m.Endings()))

	random := m.Random(g.options.Seed, randomPacked+randomAlone)
	probes := slices.Concat(m.Transitions(), m.Loops(), m.Tangles(), m.Pairs(), m.Lookalikes(), random[randomAlone:])
	var fragile []string
	for _, seed := range seeds {
		if g.survivesPacking(seed) {
			probes = append(probes, seed)
		} else {
			fragile = append(fragile, seed)
		}
	}
	slices.SortStableFunc(probes, func(a, b string) int { return len(a) - len(b) })
	var unpackable []string
	seen, errorsSeen := map[string]bool{}, map[errorSort]bool{}
	for _, text := range probes {
		if seen[text] {
			continue
		}
		seen[text] = true
		sealed, ok := m.Seal(text)
		if ok && !g.fair(sealed) || !ok && !g.fair(text) {
			continue
		}
		if !ok {
			unpackable = append(unpackable, text)
		} else if sort, stops := g.stopsAt(sealed); !stops {
			// The separator is in every trial, so it is not this one's concern.
			trials = append(trials, trial{text: sealed, skills: g.skillsIn(sealed, len(sealed)-1)})
		} else if !errorsSeen[sort] {
			errorsSeen[sort], unpackable = true, append(unpackable, sealed)
		}
	}
	unpackable = g.byTurns(unpackable)
	addAlone(unpackable[:min(len(unpackable), maxUnpackable)])
	addAlone(fragile)
	addAlone(random[:randomAlone])
	return trials
}

// survivesPacking reports whether a seed tests as much in the middle of an input.
func (g *Grader) survivesPacking(seed string) bool {
	matches := g.machine.Scan(seed)
	return len(matches) > 0 && matches[0].Start == 0 && g.ruleOf(matches[len(matches)-1]).Kind != core.KindError
}

// fair reports whether the options allow this input.
func (g *Grader) fair(input string) bool {
	if g.options.ASCII && utf8.RuneCountInString(input) < len(input) {
		return false
	}
	matches := g.machine.Scan(input)
	for _, match := range matches {
		if rule := g.ruleOf(match); g.weights[rule.topic] == 0 && rule.class != core.ClassWhitespace {
			return false
		}
	}
	return g.options.Strict || !g.departs(input, matches)
}

// skillsIn lists those of the tokens that start before the offset.
func (g *Grader) skillsIn(input string, before int) (skills []*skill) {
	for _, match := range g.machine.Scan(input) {
		if skill := g.ruleOf(match).skill; match.Start < before && !slices.Contains(skills, skill) {
			skills = append(skills, skill)
		}
	}
	return skills
}

// byTurns reorders texts so that the topics take turns. Any few of them then
// give each topic a chance.
func (g *Grader) byTurns(texts []string) []string {
	turn, taken := map[string]int{}, map[string]int{}
	for _, text := range texts {
		if skills := g.skillsIn(text, len(text)); len(skills) > 0 {
			turn[text] = taken[skills[0].topic]
			taken[skills[0].topic]++
		}
	}
	slices.SortStableFunc(texts, func(a, b string) int { return turn[a] - turn[b] })
	return texts
}

// An errorSort groups the probes that would teach the same about a lexer that
// stops at an error, where each costs a run.
type errorSort struct {
	before, skill *skill // before is the word or number that the error touches
	last          rune
	length        int
}

// stopsAt reports whether the lexer is allowed to give up on this input, and where.
func (g *Grader) stopsAt(input string) (sort errorSort, stops bool) {
	if !g.options.StopAtError {
		return sort, false
	}
	for _, match := range g.machine.Scan(input) {
		rule := g.ruleOf(match)
		if rule.Kind == core.KindError {
			sort.skill = rule.skill
			sort.last, sort.length = g.telltale(input, match)
			return sort, true
		}
		sort.before = nil
		if rule.class == core.ClassIdentifier || rule.class == core.ClassNumber {
			sort.before = rule.skill
		}
	}
	return sort, false
}

// telltale gives the character that made an error of a match, and roughly how
// long the match is. Characters that no student tells apart count as one.
func (g *Grader) telltale(input string, match probe.Match) (r rune, length int) {
	r, _ = utf8.DecodeRuneInString(input[match.Start:])
	if g.ruleOf(match) != g.unexpected {
		r, _ = utf8.DecodeRuneInString(input[match.End:])
		length = min(utf8.RuneCountInString(input[match.Start:match.End]), 4)
	}
	switch {
	case r >= utf8.RuneSelf && unicode.IsLetter(r):
		r = 'é'
	case r >= utf8.RuneSelf || unicode.IsControl(r) && !unicode.IsSpace(r):
		r = utf8.RuneError
	case length > 0 && !unicode.IsLetter(r) && !strings.ContainsRune(" \n", r):
		r = '?'
	}
	return r, length
}
