package grade

import (
	"slices"

	"github.com/lexall/lexall/core"
)

// An outcome is how a lexer fared with an example.
type outcome struct {
	tried, wrong bool
	otherName    string // what it called the token, if that is what is wrong
}

var (
	// separators stand between other tokens, so no ordinary program does without.
	separators = []string{" ", "\n", "(", ")", ",", ";"}
	// followers commonly come right after a keyword, and these and operatorFollowers
	// after a name, a number or a string.
	followers         = []string{";", "(", ")", ","}
	operatorFollowers = []string{"=", "==", "+", "-"}
)

func (s *session) isRight(e *example) bool { return s.outcomes[e].tried && !s.outcomes[e].wrong }

// tryEveryday goes in rounds, each of which uses only tokens that the earlier ones
// found right. So a failure is that of the example under test. It returns the
// inputs that passed, whose details are yet to be checked.
func (s *session) tryEveryday() []pack {
	s.trySealing()
	passed := slices.Concat(
		s.tryRound(s.isPlain, func(e *example) []string { return []string{e.Text} }),
		s.tryRound(func(e *example) bool { return !s.isPlain(e) && !e.isError() }, s.amongOthers),
		s.tryRound((*example).isError, s.amongOthers),
		s.tryRound(func(e *example) bool { return s.isPlain(e) && s.isRight(e) }, s.beforeFollowers),
	)
	s.chargeSeparators()
	s.waived[layoutTokens] = slices.ContainsFunc(s.findings, func(f *finding) bool { return f.detail == layoutTokens })
	return s.packTrials(passed)
}

// trySealing finds out whether a blank or a line end after a token spoils it, or is
// needed. That would otherwise be charged to every example.
func (s *session) trySealing() {
	for _, e := range slices.Backward(s.standIns(anyExample)) {
		if !s.fair(e.Text) {
			continue
		}
		bare := s.verdict(e.Text, s.timeout)
		for _, text := range []string{"\n", " "} {
			space := s.exampleOf(text)
			if space == nil || !space.isSpace() {
				continue
			}
			switch v := s.verdict(e.Text+text, s.timeout); {
			case v == nil:
				return
			case bare.showsRight && space.isFailedBy(v):
				s.failExample(space, v)
			case e.isFailedBy(bare) && v.showsRight && text == "\n":
				s.needsLineEnd = true
			}
		}
		if s.everRight {
			return
		}
	}
}

// isFailedBy overlooks details, which are charged apart, unless they are the point.
func (e *example) isFailedBy(v *verdict) bool {
	return v.failed() && (v.detail == "" || v.detail == layoutTokens && e.Token.Start == e.Token.End)
}

// amongOthers gives the inputs for what cannot be tried alone: to skip a comment and
// to print nothing at all would look the same.
func (s *session) amongOthers(e *example) []string {
	standIns := append(s.standIns(s.isRight), s.standIns(anyExample)...)
	if len(standIns) == 0 {
		return []string{e.Text}
	}
	other := standIns[0]
	if !s.isRight(other) && s.everRight {
		return nil
	}
	switch {
	case e.isSpace() && e.Token.Start == 0:
		return []string{other.Text + e.Text + other.Text}
	case e.sealed == "":
		return []string{s.ordinary(other.Text) + e.Text}
	default:
		return []string{e.sealed + other.Text}
	}
}

// beforeFollowers puts a word before punctuation, and an operator before operands.
// A token that takes too much is thus always the one under test.
func (s *session) beforeFollowers(e *example) (texts []string) {
	var others []*example
	next := slices.Clone(followers)
	switch TopicOf(e.skill.class) {
	case TopicOf(core.ClassOperator):
		next = []string{"(", ")"}
		others = slices.DeleteFunc(s.standIns(s.isRight), func(other *example) bool { return TopicOf(other.skill.class) == TopicOf(e.skill.class) })
	case TopicOf(core.ClassKeyword):
	default:
		next = append(next, operatorFollowers...)
	}
	for _, text := range next {
		others = append(others, s.exampleOf(text))
	}
	for _, other := range others {
		// A point before a digit is no everyday matter.
		if other != nil && s.isRight(other) && s.staysApart(e, other) && (e.Text != "." || other.skill.class != core.ClassNumber) {
			texts = append(texts, e.Text+other.Text)
		}
	}
	return texts
}

// ordinary seals a text, unless this lexer is known to fail on what that adds.
func (s *session) ordinary(text string) string {
	sealed, ok := s.prober.Seal(text)
	if !ok || !s.fair(sealed) || s.hasBrokenSpace(sealed) {
		return text
	}
	return sealed
}

func (s *session) hasBrokenSpace(text string) bool {
	return slices.ContainsFunc(s.traitsOf(text), func(t trait) bool { return (t == blanks || t == lineEnds) && s.blamed[t] })
}

// chargeSeparators shows each other topic what a broken separator does to it.
func (s *session) chargeSeparators() {
	for _, text := range separators {
		separator := s.exampleOf(text)
		cause := slices.IndexFunc(s.findings, func(f *finding) bool { return slices.Contains(f.examples, separator) })
		if cause < 0 {
			continue
		}
		for _, topic := range Topics {
			i := slices.IndexFunc(s.examples, func(e *example) bool { return e.skill.topic == topic && s.isRight(e) && e.Token.Start == 0 })
			if i < 0 || topic == separator.skill.topic {
				continue
			}
			e := s.examples[i]
			inputs := []string{text + e.Text}
			if s.staysApart(e, separator) {
				inputs = []string{e.Text + text, text + e.Text}
			}
			for _, v := range s.verdicts(slices.DeleteFunc(inputs, func(input string) bool { return !s.fair(input) }), s.shortLimit()) {
				if e.isFailedBy(v) {
					s.findings[cause].spread = append(s.findings[cause].spread, charge{topic, separator.skill.name, v.input})
					break
				}
			}
		}
	}
}
