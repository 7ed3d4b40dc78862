package grade

import (
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
)

// A finding is a shrunk failure and the rule that takes the blame.
type finding struct {
	*verdict
	rule *rule
}

// blame records a shrunk failure, and reports whether it told anything new.
func (s *session) blame(v *verdict) (isNew bool) {
	// Nothing can be cut from the input, so the trouble begins with its first token.
	first := wholeInput
	if len(v.input) >= longInput {
		s.packSize, isNew = longInput/2, s.packSize > longInput
	} else if len(v.matches) > 0 {
		first = s.ruleOf(v.matches[0])
	}
	if s.avoided[first.skill] {
		return isNew
	}
	culprit := s.overrunner(v, first)
	s.avoided[first.skill], s.avoided[culprit.skill], s.blamed[culprit.skill] = true, true, true
	s.findings = append(s.findings, finding{v, culprit})
	return true
}

// overrunner finds the rule that took too much, if that is not the first token's
// own: where "if@" comes out as one identifier, the keyword is not at fault.
func (s *session) overrunner(v *verdict, first *rule) *rule {
	if v.index > 0 || len(v.got) == 0 || len(v.expected) < 2 || len(v.got[0].Text.Value) <= len(v.expected[0].Text.Value) {
		return first
	}
	if kind, known := s.kindOf(v.got[0].Kind); known && kind != first.Kind && kind != core.KindError {
		for i, rule := range s.rules {
			if rule.Kind == kind && s.basics[rule.skill] != "" {
				return &s.rules[i]
			}
		}
	}
	return first
}

// sharesCause guesses whether a later, longer finding is this one over again: it
// goes wrong in the same way, or it holds this one's input and fares alike.
func (f finding) sharesCause(later finding) bool {
	if f.symptom == later.symptom || f.rule.skill == later.rule.skill {
		return true
	}
	if f.input == "" || f.fault != later.fault || !strings.Contains(later.input, f.input) {
		return false
	}
	return f.rule.topic == later.rule.topic || f.rule.Code == core.UnexpectedCharacter || len(f.got) > 0 &&
		slices.ContainsFunc(later.got, func(t Token) bool { return t.String() == f.got[len(f.got)-1].String() })
}

func groupByCause(findings []finding) []Failure {
	slices.SortStableFunc(findings, func(a, b finding) int { return len(a.input) - len(b.input) })
	failures := []Failure{}
	var firsts []finding
	for _, f := range findings {
		i := slices.IndexFunc(firsts, func(first finding) bool { return first.sharesCause(f) })
		if i < 0 {
			firsts, failures = append(firsts, f), append(failures, f.failure())
			continue
		}
		failures[i].Also = append(failures[i].Also, f.input)
		if !slices.Contains(failures[i].Topics, f.rule.topic) {
			failures[i].Topics = append(failures[i].Topics, f.rule.topic)
		}
	}
	return failures
}
