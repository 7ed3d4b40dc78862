package grade

import (
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/grade/probe"
)

// An example is an everyday token. It is right if the lexer is right on it alone,
// and before each token that commonly comes next.
type example struct {
	probe.Example
	skill  *skill
	sealed string  // ready for another to follow, or "" if none can
	needs  []trait // the other tokens in it
}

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

func (g *Grader) planExamples() (examples []*example) {
	for _, found := range g.prober.Everyday() {
		e := &example{Example: found, skill: g.skillOf(found.Token)}
		if sealed, ok := g.prober.Seal(e.Text); ok && g.fair(sealed) && (g.isLayout(e.Token.Kind) || slices.Contains(g.lex(sealed), e.Token)) {
			e.sealed = sealed
		} else if !g.fair(e.Text) {
			continue
		}
		e.needs = g.needsOf(e)
		examples = append(examples, e)
	}
	if !slices.ContainsFunc(examples, func(e *example) bool { return g.weights[e.skill.topic] > 0 }) {
		return nil
	}
	return examples
}

func (g *Grader) needsOf(e *example) (needs []trait) {
	tokens := g.lex(e.input())
	// An open string needs the kind that it would be if it were closed.
	if closed, ok := g.prober.Seal(e.Text); ok && e.isError() {
		tokens = append(tokens, g.lex(closed)[0])
	}
	for _, token := range tokens {
		// Layout is checked apart, but there is no wrong dedent without it.
		isApart := g.isLayout(token.Kind) && e.Token.Code != g.prober.Layout.Inconsistent
		if skill := g.skillOf(token); skill != e.skill && skill.class != core.ClassWhitespace && !isApart {
			needs = append(needs, trait{skill: skill})
		}
	}
	return needs
}

func (e *example) input() string {
	if e.sealed == "" {
		return e.Text
	}
	return e.sealed
}

func (e *example) isError() bool { return e.skill.class == core.ClassError }
func (e *example) isSpace() bool { return e.skill.class == core.ClassWhitespace }

// isPlain reports whether an example is one token that a lexer must print, with
// nothing else to it.
func (g *Grader) isPlain(e *example) bool {
	return len(e.needs) == 0 && textOf(e.Token, e.Text) == e.Text && !e.isError() && !e.isSpace() && !g.dialect.IsTrivia(e.Token.Kind)
}

// standIns gives the plainest name, number and operator among the examples that
// pass. They stand in where any token will do.
func (g *Grader) standIns(passes func(*example) bool) (found []*example) {
	for _, classes := range [][]core.Class{
		{core.ClassIdentifier}, {core.ClassNumber}, {core.ClassPunctuation, core.ClassOperator}, {core.ClassKeyword}, {core.ClassString},
	} {
		i := slices.IndexFunc(g.examples, func(e *example) bool {
			return slices.Contains(classes, e.skill.class) && g.isPlain(e) && passes(e)
		})
		if i >= 0 && len(found) < 3 {
			found = append(found, g.examples[i])
		}
	}
	return found
}

func anyExample(*example) bool { return true }

func (s *session) isRight(e *example) bool { return s.outcomes[e].tried && !s.outcomes[e].wrong }

func (g *Grader) exampleOf(text string) *example {
	if i := slices.IndexFunc(g.examples, func(e *example) bool { return e.Text == text }); i >= 0 {
		return g.examples[i]
	}
	return nil
}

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

// staysApart reports whether two examples are still two tokens when joined.
func (g *Grader) staysApart(first, second *example) bool {
	tokens := slices.DeleteFunc(g.lex(first.Text+second.Text), func(t core.Token) bool { return t.Start == t.End })
	return len(tokens) == 2 && tokens[0] == first.Token && g.skillOf(tokens[1]) == second.skill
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
