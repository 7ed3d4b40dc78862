// The rule of blame: one cause is charged once.
//
// An input has traits: the kinds of its tokens, the sorts of odd character in it,
// and the kind that it ends with. A shrunk failure blames one of them, and inputs
// with a blamed trait are then left out. So each later failure has another cause.
//
//	shrunk input   what is blamed                     what is left out from then on
//	------------   --------------------------------   -----------------------------
//	"0."           a kind: Number                     inputs with a Number
//	"if@"          Identifier, as "x@" fails too      inputs with an Identifier
//	"\r\nif"       a character: CR, whatever follows  inputs with a CR
//	"x"            the end of input, as "x " passes   inputs that end in an Identifier
//	"x", col 0     a detail: col                      nothing; col is no longer checked
//	5000 bytes     the length                         nothing; inputs get shorter
//
// The culprit, whose topic pays, is a token that the failure needs: one for which
// no name, number or operator can stand in. Of several it is the first that is no
// operator or white space, since that is the one that takes too much.
//
// One cause can still show in several kinds, as in "< =" and "> =". Failures with
// the same symptom (the same topics in the input, and the same effect on the
// output) are one finding, and so are those whose inputs begin alike.

package grade

import (
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
)

// isExplained reports whether failing on this input could have a known cause.
func (s *session) isExplained(input string) bool {
	return slices.ContainsFunc(s.traitsOf(input), func(t trait) bool { return s.blamed[t] })
}

// A finding is a shrunk failure, with its cause.
type finding struct {
	*verdict
	skill   *skill // the culprit's
	rule    string
	trait   trait
	symptom string

	everyday bool
	examples []*example // that it makes wrong
	also     []*finding // with the same symptom
	spread   []charge   // to the other topics, if it breaks a separator
}

// failExample marks an example wrong, and reports that unless its kind has gone
// wrong in this way before.
func (s *session) failExample(e *example, v *verdict) {
	if s.outcomes[e].wrong {
		return
	}
	t, name := s.traitOf(e.Token, e.Text), v.otherName(s.dialect.Kinds[e.Token.Kind].Name)
	known := slices.IndexFunc(s.findings, func(f *finding) bool {
		return f.effect == v.effect && slices.ContainsFunc(f.examples, func(other *example) bool { return s.traitOf(other.Token, other.Text) == t })
	})
	var f *finding
	if known >= 0 {
		f = s.findings[known]
	} else {
		v = s.shrinkExample(e, v)
		token := v.tokens[max(0, slices.IndexFunc(v.tokens, func(token core.Token) bool { return s.skillOf(token) == e.skill }))]
		if f = s.record(&finding{verdict: v, skill: e.skill, rule: s.ruleText(token, v.input), trait: t, everyday: true}); f == nil {
			return
		}
	}
	f.examples, s.outcomes[e] = append(f.examples, e), outcome{tried: true, wrong: true, otherName: name}
	s.cases++
	s.setBlamed(t)
}

// setBlamed leaves out a trait, and what cannot be tried without it: an open string
// tells nothing new about a lexer that is wrong on closed ones, nor a keyword at the
// end of input about one that is wrong on a name there.
func (s *session) setBlamed(t trait) {
	s.blamed[t] = true
	for _, e := range s.examples {
		if t.atEnd && t.skill != nil && t.skill.class == core.ClassIdentifier && s.isKeyword(e.Token, e.Text) {
			s.blamed[trait{skill: e.skill, atEnd: true}] = true
		}
		if slices.Contains(e.needs, t) && (e.isError() || !s.isRight(e)) {
			s.blamed[trait{skill: e.skill}] = true
		}
	}
}

// blame shrinks a failure and records it. It reports whether that has changed
// what is tried or checked from now on.
func (s *session) blame(failure *verdict, pieces []string) (isNew bool) {
	v := s.shrink(failure, pieces)
	if len(v.input) >= longInput {
		s.packSize = min(s.packSize, len(v.input)) / 2
		return s.record(&finding{verdict: v, skill: s.wholeInput}) != nil
	}
	f := s.diagnose(v)
	if s.halted() && len(s.findings) > 0 {
		return false // half diagnosed, it may be an earlier one again
	}
	if v.detail != "" && !strings.ContainsFunc(v.input, isOdd) {
		isNew, s.waived[v.detail] = !s.waived[v.detail], true
		if v.detail == silence && f.skill == s.everyToken {
			s.failAllErrors(f)
		}
		s.record(f)
		return isNew
	}
	if s.blamed[f.trait] {
		// A name stood in for a keyword, and led to a known cause.
		keyword := s.suspect(v, v.tokens)
		isNew, s.blamed[keyword] = !s.blamed[keyword], true
		return isNew
	}
	if s.record(f) == nil {
		return false
	}
	s.setBlamed(f.trait)
	return true
}

// failAllErrors is for a lexer that complains of every input, and so reports no error.
func (s *session) failAllErrors(f *finding) {
	for _, e := range s.examples {
		if e.isError() {
			f.skill, f.examples, s.outcomes[e] = e.skill, append(f.examples, e), outcome{tried: true, wrong: true}
		}
	}
	f.everyday, f.rule = true, "standard error is for mistakes in the input"
}

// record adds a finding, or adds it to an earlier one with the same symptom, and
// returns the one that is kept. That is nil if the lexer was only slow.
func (s *session) record(f *finding) *finding {
	f.symptom = s.symptomOf(f)
	for _, earlier := range s.findings {
		if earlier.symptom == f.symptom || !f.everyday && beginAlike(earlier.input, f.input) {
			if f.fault.sort != hung { // which only the short limit has seen
				earlier.also = append(earlier.also, f)
			}
			return earlier
		}
	}
	if f.fault.sort == hung {
		if f.verdict = s.confirmHang(f.verdict); f.verdict == nil {
			return nil
		}
	}
	s.findings = append(s.findings, f)
	return f
}
