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

const (
	defaultWeight = 10
	// Each fault that is no everyday one costs a tenth of its topic, up to half.
	faultCost, maxFaults = 0.1, 5
)

// TopicOf gives the topic of a class of tokens.
func TopicOf(class core.Class) string {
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

// settleTopics finds those that are graded. White space and the end of input are
// tried whatever is left out, so their faults must cost marks in one of them.
func (g *Grader) settleTopics() {
	for _, topic := range Topics {
		if g.weights[topic] > 0 && slices.ContainsFunc(g.examples, func(e *example) bool { return e.skill.topic == topic }) {
			g.topics = append(g.topics, topic)
		}
	}
	for _, skill := range append(slices.Collect(maps.Values(g.skills)), g.wholeInput, g.everyToken, g.layout) {
		if !slices.Contains(g.topics, skill.topic) {
			skill.topic = g.topics[len(g.topics)-1]
		}
	}
}

// Topics lists those that are graded.
func (g *Grader) Topics() []string { return g.topics }

// A charge is marks that a topic loses, with the input that shows why.
type charge struct{ topic, skill, input string }

// score applies the rule that docs/grade.md gives to students.
func (s *session) score(topic string, findings []*finding) Score {
	score := Score{Topic: topic, MaxScore: s.weights[topic], Wrong: []string{}}
	note := func(c charge) {
		if !score.Input.Given {
			score.Input = Some(c.input)
		}
		if !slices.Contains(score.Wrong, c.skill) {
			score.Wrong = append(score.Wrong, c.skill)
		}
	}
	for _, f := range findings {
		for _, c := range f.everydayCharges() {
			if c.topic == topic {
				note(c)
			}
		}
	}
	for _, f := range findings {
		for _, c := range f.otherCharges() {
			if c.topic == topic {
				note(c)
				score.Faults++
			}
		}
	}
	for _, e := range s.examples {
		if e.skill.topic == topic && s.outcomes[e].tried {
			score.Everyday++
			if s.isRight(e) {
				score.EverydayRight++
			}
		}
	}

	share := 1 - faultCost*float64(min(score.Faults, maxFaults))
	if s.cutShort {
		share = 1 - faultCost*maxFaults
	}
	switch {
	case !s.everRight || s.cutShort && score.Everyday == 0:
		share = 0
	case score.EverydayRight < score.Everyday:
		share *= float64(score.EverydayRight) / float64(score.Everyday) / 2
	}
	if score.Score = score.MaxScore; share < 1 {
		score.Score = math.Floor(100*score.MaxScore*share+1e-6) / 100
	}
	return score
}

// everydayCharges lists the examples that a finding makes wrong, each with the
// finding's own input if that is of the same topic.
func (f *finding) everydayCharges() (charges []charge) {
	shown := append([]*finding{f}, f.also...)
	for _, e := range f.examples {
		input := e.Text
		if i := slices.IndexFunc(shown, func(other *finding) bool { return other.skill.topic == e.skill.topic }); i >= 0 {
			input = shown[i].input
		}
		charges = append(charges, charge{e.skill.topic, e.skill.name, input})
	}
	return charges
}

// otherCharges lists the tenths that a finding costs.
func (f *finding) otherCharges() []charge {
	if f.everyday {
		return f.spread
	}
	return []charge{{f.skill.topic, f.skill.name, f.input}}
}
