package grade

import (
	"slices"
	"strings"
)

// A check is the inputs of one round for one example.
type check struct {
	*example
	trials []trial
}

// tryRound runs the inputs that textsOf gives for each example. They go as one, and
// only if that fails by topic, by example, and one by one.
func (s *session) tryRound(takesPart func(*example) bool, textsOf func(*example) []string) (passed []trial) {
	var together []check
	var apart [][]check
	for _, e := range s.examples {
		if !takesPart(e) || s.outcomes[e].wrong || slices.ContainsFunc(e.needs, func(t trait) bool { return s.blamed[t] }) {
			continue
		}
		c := check{example: e}
		for _, text := range textsOf(e) {
			input := text
			if e.sealed != "" || e.isSpace() {
				input = s.ordinary(text)
			}
			alone := input == text || e.isError()
			if alone && s.needsLineEnd {
				input += "\n"
			}
			if s.fair(input) && !s.hasBrokenSpace(input) {
				c.trials = append(c.trials, s.newTrial(input, alone))
			}
		}
		if slices.ContainsFunc(c.trials, func(t trial) bool { return t.alone }) || e.Token.Start == e.Token.End {
			apart = append(apart, split([]check{c})...)
		} else if c.trials != nil {
			together = append(together, c)
		}
	}
	if together != nil {
		apart = slices.Insert(apart, 0, together)
	}
	for groups := apart; len(groups) > 0 && !s.halted(); {
		var right []trial
		right, groups = s.tryGroups(groups)
		passed = append(passed, right...)
	}
	return passed
}

// tryGroups runs each group as one input, and splits those that need a closer look.
func (s *session) tryGroups(groups [][]check) (passed []trial, suspects [][]check) {
	inputs, trials := make([]string, len(groups)), make([]pack, len(groups))
	for i, group := range groups {
		for _, c := range group {
			trials[i] = append(trials[i], c.trials...)
		}
		inputs[i] = strings.Join(s.piecesOf(trials[i]), "")
	}
	var failures []*verdict
	var failed []*example
	for i, v := range s.verdicts(inputs, s.shortLimit()) {
		first := groups[i][0].example
		switch wrong := first.isFailedBy(v); {
		case (wrong || v.unanswered) && len(trials[i]) > 1:
			suspects = append(suspects, split(groups[i])...)
		case wrong:
			failures, failed = append(failures, v), append(failed, first)
		case v.unanswered:
			s.unanswered++
		default:
			for _, c := range groups[i] {
				if !s.outcomes[c.example].tried {
					s.outcomes[c.example] = outcome{tried: true}
				}
			}
			passed = append(passed, trials[i]...)
		}
	}
	for i, e := range failed {
		s.failExample(e, failures[i])
	}
	return passed, suspects
}

// split parts checks by topic, or else by example, or else by input.
func split(checks []check) (groups [][]check) {
	if len(checks) == 1 {
		for _, t := range checks[0].trials {
			groups = append(groups, []check{{checks[0].example, []trial{t}}})
		}
		return groups
	}
	for _, topic := range Topics {
		if own := slices.DeleteFunc(slices.Clone(checks), func(c check) bool { return c.skill.topic != topic }); len(own) > 0 {
			groups = append(groups, own)
		}
	}
	if len(groups) == 1 {
		return slices.Collect(slices.Chunk(checks, 1))
	}
	return groups
}
