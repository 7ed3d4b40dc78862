package grade

import (
	"cmp"
	"math"
	"slices"
)

// A Result is a lexer's grade.
type Result struct {
	Submission string `json:"submission,omitempty"` // in a class

	OK       bool      `json:"ok"`
	Dialect  string    `json:"dialect"`
	Seed     uint64    `json:"seed"`
	Cases    int       `json:"cases"`             // probes tried
	Dropped  int       `json:"dropped,omitempty"` // probes on which the reference hung or crashed
	Runs     int       `json:"runs"`              // of the lexer
	Stopped  string    `json:"stopped,omitempty"` // why grading ended early
	Error    string    `json:"error,omitempty"`   // why it could not begin
	Score    float64   `json:"score"`
	MaxScore float64   `json:"max_score"`
	Topics   []Score   `json:"topics"`
	Failures []Failure `json:"failures"` // the most everyday first
	Hints    []string  `json:"hints,omitempty"`
}

// A Score is the marks for one topic, and what they were worked out from.
type Score struct {
	Topic    string           `json:"name"`
	Score    float64          `json:"score"`
	MaxScore float64          `json:"max_score"`
	Wrong    []string         `json:"wrong"`          // the kinds and error codes that lost marks
	Input    Optional[string] `json:"input,omitzero"` // one that shows why

	Everyday      int `json:"everyday"` // tokens tried
	EverydayRight int `json:"everyday_right"`
	Faults        int `json:"faults"` // that cost a tenth each
}

// Lost reports whether the topic lost marks.
func (s Score) Lost() bool { return s.Score < s.MaxScore }

// A Failure is a minimal input that the lexer gets wrong.
type Failure struct {
	Input    string   `json:"input"`
	Problem  string   `json:"problem"`
	Rule     string   `json:"rule"`
	Everyday bool     `json:"everyday"`
	Topics   []string `json:"topics"` // its own, then the others that it costs marks
	Expected []Token  `json:"expected"`
	Got      []Token  `json:"got"`
	Index    int      `json:"index"` // of the first token that differs
	Stderr   string   `json:"stderr,omitempty"`
	Also     []string `json:"also,omitempty"` // other inputs that seem to fail for the same cause

	Symptom string `json:"-"` // equal in lexers that seem to have the same mistake
}

// Ungraded is the result of a lexer that could not be built or started.
func (g *Grader) Ungraded(reason error) *Result {
	r := &Result{Dialect: g.dialect.Name, Seed: g.options.Seed, Error: reason.Error(), Failures: []Failure{}}
	for _, topic := range g.topics {
		r.Topics = append(r.Topics, Score{Topic: topic, MaxScore: g.weights[topic], Wrong: []string{}})
	}
	return r.summed()
}

func (s *session) result() *Result {
	r := &Result{
		OK: len(s.findings) == 0 && s.stopped == "" && s.everRight, Dialect: s.dialect.Name, Seed: s.options.Seed, Cases: s.cases, Runs: s.runs,
		Dropped: s.dropped + s.unanswered, Stopped: s.stopped, Failures: []Failure{}, Hints: s.hints(),
	}
	findings := slices.SortedStableFunc(slices.Values(s.findings), func(a, b *finding) int {
		return cmp.Or(a.rarity()-b.rarity(), len(a.input)-len(b.input))
	})
	for _, f := range findings {
		r.Failures = append(r.Failures, f.failure())
	}
	for _, topic := range s.topics {
		score := s.score(topic, findings)
		// What is wrong with a lexer that is never right is wrong in every topic.
		if first := r.Failures; !s.everRight && !score.Input.Given && len(first) > 0 {
			score.Input, score.Wrong = Some(first[0].Input), []string{s.everyToken.name}
			if !slices.Contains(first[0].Topics, topic) {
				first[0].Topics = append(first[0].Topics, topic)
			}
		}
		r.Topics = append(r.Topics, score)
	}
	return r.summed()
}

func (r *Result) summed() *Result {
	for _, score := range r.Topics {
		r.Score, r.MaxScore = r.Score+score.Score, r.MaxScore+score.MaxScore
	}
	r.Score, r.MaxScore = math.Round(r.Score*1e6)/1e6, math.Round(r.MaxScore*1e6)/1e6
	return r
}

// rarity orders findings by how seldom an ordinary program would meet them.
func (f *finding) rarity() int {
	hasMistake := slices.ContainsFunc(f.tokens, isMistake)
	return slices.Index([]bool{
		len(f.spread) > 0,
		f.everyday && !hasMistake,
		f.everyday,
		!hasMistake && f.trait.character == "",
		f.trait.character == "",
		true,
	}, true)
}

func (f *finding) failure() Failure {
	failure := Failure{
		Input: f.input, Problem: f.problem, Rule: cmp.Or(f.rule, f.skill.rule), Everyday: f.everyday, Topics: []string{f.skill.topic},
		Expected: append([]Token{}, f.expected...), Got: append([]Token{}, f.got...), Index: f.index, Stderr: f.stderr, Symptom: f.symptom,
	}
	addInput := func(input string) {
		if input != f.input && !slices.Contains(failure.Also, input) {
			failure.Also = append(failure.Also, input)
		}
	}
	for _, other := range f.also {
		addInput(other.input)
	}
	for _, c := range append(f.everydayCharges(), f.spread...) {
		if !slices.Contains(failure.Topics, c.topic) {
			failure.Topics = append(failure.Topics, c.topic)
			addInput(c.input)
		}
	}
	return failure
}
