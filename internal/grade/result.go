package grade

import "math"

// A Result is a lexer's grade.
type Result struct {
	OK       bool      `json:"ok"`
	Dialect  string    `json:"dialect"`
	Seed     uint64    `json:"seed"`
	Cases    int       `json:"cases"`             // probes tried
	Runs     int       `json:"runs"`              // of the lexer
	Stopped  string    `json:"stopped,omitempty"` // why grading ended early
	Score    float64   `json:"score"`
	MaxScore float64   `json:"max_score"`
	Topics   []Score   `json:"topics"`
	Failures []Failure `json:"failures"`
}

// A Score is the marks for one topic.
type Score struct {
	Topic    string   `json:"name"`
	Score    float64  `json:"score"`
	MaxScore float64  `json:"max_score"`
	Wrong    []string `json:"wrong"` // the kinds and error codes that lost marks
}

// A Failure is a minimal input that the lexer gets wrong.
type Failure struct {
	Input    string   `json:"input"`
	Problem  string   `json:"problem"`
	Rule     string   `json:"rule"`
	Topics   []string `json:"topics"` // its own, then those of Also
	Expected []Token  `json:"expected"`
	Got      []Token  `json:"got"`
	Index    int      `json:"index"` // of the first token that differs
	Stderr   string   `json:"stderr,omitempty"`
	Also     []string `json:"also,omitempty"` // other inputs that seem to fail for the same cause
}

func (s *session) result() *Result {
	r := &Result{
		OK: len(s.findings) == 0, Dialect: s.dialect.Name, Seed: s.options.Seed, Cases: s.cases, Runs: s.runs,
		Stopped: s.stopped, Topics: s.scores(), Failures: groupByCause(s.findings),
	}
	for _, score := range r.Topics {
		r.Score, r.MaxScore = r.Score+score.Score, r.MaxScore+score.MaxScore
	}
	r.Score, r.MaxScore = math.Round(r.Score*1e6)/1e6, math.Round(r.MaxScore*1e6)/1e6
	return r
}

func (f finding) failure() Failure {
	return Failure{
		Input: f.input, Problem: f.problem, Rule: f.rule.text, Topics: []string{f.rule.topic},
		Expected: append([]Token{}, f.expected...), Got: append([]Token{}, f.got...), Index: f.index, Stderr: f.stderr,
	}
}
