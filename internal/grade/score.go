package grade

import (
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
)

// Topics are what marks are given for.
var Topics = []string{"keywords", "identifiers", "numbers", "strings", "comments", "operators", "errors"}

const defaultWeight = 10

func topicOf(class core.Class) string {
	switch class {
	case core.ClassLiteral:
		class = core.ClassKeyword
	case core.ClassPunctuation, core.ClassWhitespace:
		class = core.ClassOperator
	}
	return string(class) + "s"
}

func allWeights(chosen map[string]float64) (map[string]float64, error) {
	weights := map[string]float64{}
	for _, topic := range Topics {
		weights[topic] = defaultWeight
	}
	for _, topic := range slices.Sorted(maps.Keys(chosen)) {
		if !slices.Contains(Topics, topic) {
			return nil, fmt.Errorf("unknown topic %q: choose from %s", topic, strings.Join(Topics, ", "))
		}
		weights[topic] = chosen[topic]
		if !(0 <= weights[topic] && weights[topic] <= 1e6) {
			return nil, fmt.Errorf("the weight of %s is %v: it must be from 0 to a million", topic, weights[topic])
		}
	}
	return weights, nil
}

// planBasics finds the skills under test. Each gets the first trial that begins
// with it, followed by a token: without one, to skip trivia and to print nothing
// would look the same.
func (g *Grader) planBasics() map[*skill]string {
	basics, witness := map[*skill]string{}, ""
	for _, t := range g.trials {
		if len(t.skills) == 0 || basics[t.skills[0]] != "" || g.weights[t.skills[0].topic] == 0 {
			continue
		}
		basics[t.skills[0]] = t.text
		if first := g.ruleOf(g.machine.Scan(t.text)[0]); witness == "" && !first.Trivia && first.Kind != core.KindError {
			witness = t.text
		}
	}
	for skill, text := range basics {
		if sealed, ok := g.machine.Seal(text); ok && g.fair(sealed+witness) {
			basics[skill] = sealed + witness
		}
	}
	return basics
}

func (s *session) noteShown(v *verdict) {
	for _, match := range v.matches {
		if match.End <= v.agreed {
			s.shown[s.ruleOf(match).skill] = true
		}
	}
}

// tryBasics gives a last chance to the skills that failures kept from being shown.
func (s *session) tryBasics() {
	var inputs []string
	for _, skill := range s.skills() {
		if len(s.findings) > 0 && !s.shown[skill] && s.basics[skill] != "" && !s.getsStuck(skill) {
			inputs = append(inputs, s.basics[skill])
		}
	}
	for _, v := range s.verdicts(inputs, s.options.Timeout) {
		s.noteShown(v)
	}
}

func (s *session) getsStuck(skill *skill) bool {
	return slices.ContainsFunc(s.findings, func(f finding) bool {
		return f.rule.skill == skill && (f.fault == hung || f.fault == flooded)
	})
}

// skills lists those that count, in the order of the rules.
func (s *session) skills() (skills []*skill) {
	for _, rule := range append(slices.Clone(s.rules), *wholeInput) {
		if (s.basics[rule.skill] != "" || s.blamed[rule.skill]) && !slices.Contains(skills, rule.skill) {
			skills = append(skills, rule.skill)
		}
	}
	return skills
}

// mark is 1 for a skill with no mistake found, a half for one that is right at
// times or was not tested to the end, and else 0.
func (s *session) mark(skill *skill) float64 {
	switch {
	case len(s.findings) > 0 && !s.shown[skill]:
		return 0
	case s.blamed[skill] || s.stopped != "":
		return 0.5
	default:
		return 1
	}
}

func (s *session) scores() (scores []Score) {
	skills := s.skills()
	for _, topic := range Topics {
		score := Score{Topic: topic, MaxScore: s.weights[topic], Wrong: []string{}}
		var marks, count float64
		for _, skill := range skills {
			if skill.topic != topic {
				continue
			}
			marks, count = marks+s.mark(skill), count+1
			if s.mark(skill) < 1 {
				score.Wrong = append(score.Wrong, skill.name)
			}
		}
		if count == 0 || score.MaxScore == 0 {
			continue
		}
		if score.Score = score.MaxScore; marks < count {
			score.Score = math.Floor(100*score.MaxScore*marks/count) / 100
		}
		scores = append(scores, score)
	}
	return scores
}
