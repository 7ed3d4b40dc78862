package grade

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
// no name, number or operator can stand in. Of several it is the first that
// is no operator or white space, since that is the one that takes too much.
//
// One cause can still show in several kinds, as in "< =" and "> =". Failures with
// the same symptom (the same topics in the input, and the same effect on the
// output) are one finding, and so are those whose inputs begin alike.

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
)

// A trait is something about an input that can be blamed.
type trait struct {
	skill     *skill
	atEnd     bool   // it is the input's last token
	character string // a sort of character, in place of a skill
}

var (
	blanks   = trait{character: "blank"}
	lineEnds = trait{character: "line end"}
)

const beyondASCII = "beyond ASCII"

// oddSort groups the characters that lexers tend to get wrong together.
func oddSort(r rune) string {
	switch {
	case r == '\t' || r == '\r':
		return string(r)
	case r >= utf8.RuneSelf:
		return beyondASCII
	case r < ' ' && r != '\n' || r == '\x7f':
		return "control"
	default:
		return ""
	}
}

func isOdd(r rune) bool { return oddSort(r) != "" }

// traitOf tells a single blank, line end or tab from white space as a kind: nearly
// every input has the first two.
func (l *language) traitOf(token core.Token, input string) trait {
	switch text, skill := textOf(token, input), l.skillOf(token); {
	case text == " " && !skill.isMistake():
		return blanks
	case text == "\n" && !skill.isMistake():
		return lineEnds
	case text == "\t" && !skill.isMistake():
		return trait{character: text}
	default:
		return trait{skill: skill}
	}
}

func (l *language) traitsOf(input string) (traits []trait) {
	add := func(t trait) {
		if !slices.Contains(traits, t) {
			traits = append(traits, t)
		}
	}
	last := trait{skill: l.wholeInput}
	for _, token := range l.lex(input) {
		if !l.isLayout(token.Kind) {
			last = l.traitOf(token, input)
			add(last)
		}
		if l.skillOf(token).class == core.ClassWhitespace && strings.Contains(textOf(token, input), "\n") {
			add(lineEnds)
		}
	}
	for _, r := range input {
		if sort := oddSort(r); sort != "" {
			add(trait{character: sort})
		}
	}
	last.atEnd = true
	return append(traits, last)
}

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
// tells nothing new about a lexer that is wrong on closed ones.
func (s *session) setBlamed(t trait) {
	s.blamed[t] = true
	for _, e := range s.examples {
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
	if v.detail != "" && !strings.ContainsFunc(v.input, isOdd) {
		isNew, s.waived[v.detail] = !s.waived[v.detail], true
		if v.detail == silence && f.skill == s.everyToken {
			s.failAllErrors(f)
		}
		s.record(f)
		return isNew
	}
	// A stand-in may have led to a known cause. What it stood in for is left out too.
	shrunk := s.suspect(v, v.tokens)
	if !s.blamed[f.trait] && s.record(f) == nil {
		return false
	}
	isNew = !s.blamed[f.trait] || !s.blamed[shrunk] && f.verdict != v
	if s.blamed[f.trait] && f.verdict != v {
		s.blamed[shrunk] = true
	}
	s.setBlamed(f.trait)
	return isNew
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

// diagnose finds the culprit of a shrunk failure, and the trait to blame.
func (s *session) diagnose(v *verdict) *finding {
	v, needed := s.neededTokens(v)
	f := &finding{verdict: v, skill: s.wholeInput, trait: trait{skill: s.wholeInput, atEnd: true}}
	if len(needed) == 0 && v.detail != "" && v.detail != layoutTokens {
		f.skill = s.everyToken
	}
	if len(v.tokens) == 0 || f.skill == s.everyToken {
		return f
	}
	if len(needed) == 0 {
		needed = v.tokens
	}
	culprit := s.culpritAmong(needed)
	f.skill, f.rule, f.trait = s.skillOf(culprit), s.ruleText(culprit, v.input), s.suspect(v, needed)
	if v.detail == layoutTokens {
		f.skill, f.rule = s.layout, ""
	}
	if traits := s.traitsOf(v.input); s.needsEndOfInput(v) {
		f.trait = traits[len(traits)-1]
	}
	return f
}

// suspect gives the trait to blame, the end of input aside.
func (s *session) suspect(v *verdict, needed []core.Token) trait {
	for _, r := range v.input {
		if sort := oddSort(r); sort != "" {
			return trait{character: sort}
		}
	}
	if len(needed) == 0 {
		return trait{skill: s.wholeInput, atEnd: true}
	}
	return s.traitOf(s.culpritAmong(needed), v.input)
}

func (l *language) culpritAmong(tokens []core.Token) core.Token {
	rank := func(token core.Token) int {
		if l.isLayout(token.Kind) {
			return 3
		}
		return map[core.Class]int{core.ClassOperator: 1, core.ClassPunctuation: 1, core.ClassWhitespace: 2}[l.skillOf(token).class]
	}
	return slices.MinFunc(tokens, func(a, b core.Token) int { return rank(a) - rank(b) })
}

var onlyLetters = regexp.MustCompile(`^\pL+$`)

// isKeyword goes by the spelling, as some words are of the class operator.
func (l *language) isKeyword(token core.Token, input string) bool {
	return l.skillOf(token).class != core.ClassIdentifier && onlyLetters.MatchString(textOf(token, input))
}

// maxDiagnosed is how many tokens a failure may have for each to be tested.
const maxDiagnosed = 6

// neededTokens tries each stand-in in place of each token. If all fail alike, the
// token is a bystander. If only a name does for a keyword, the name is kept.
func (s *session) neededTokens(v *verdict) (_ *verdict, needed []core.Token) {
	if len(v.tokens) > maxDiagnosed {
		return v, v.tokens
	}
	var isNeeded []bool
	for i := range v.tokens {
		token, swaps := v.tokens[i], s.swaps(v, i)
		var alike []*verdict
		for _, swapped := range s.verdicts(swaps, s.shortLimit()) {
			if swapped.effect == v.effect {
				alike = append(alike, swapped)
			}
		}
		isNeeded = append(isNeeded, token.Start < token.End && (len(swaps) == 0 || len(alike) < len(swaps)))
		if s.isKeyword(token, v.input) && len(alike) > 0 && s.skillOf(alike[0].tokens[i]).class == core.ClassIdentifier {
			v = alike[0]
		}
	}
	for i, token := range v.tokens {
		if isNeeded[i] {
			needed = append(needed, token)
		}
	}
	return v, needed
}

// swaps gives the input with each stand-in for one token, where the others stay.
func (s *session) swaps(v *verdict, i int) (inputs []string) {
	token := v.tokens[i]
	isWord := s.isKeyword(token, v.input)
	// A name stands in for a keyword even if names are wrong, as that may be the cause.
	for _, e := range s.standIns(func(e *example) bool { return s.isRight(e) || e.skill.class == core.ClassIdentifier && isWord }) {
		input := v.input[:token.Start] + e.Text + v.input[token.End:]
		tokens := s.lex(input)
		if e.skill != s.skillOf(token) && len(tokens) == len(v.tokens) && s.skillOf(tokens[i]) == e.skill && s.fair(input) {
			inputs = append(inputs, input)
		}
	}
	return inputs
}

// needsEndOfInput reports whether white space after the same tokens mends a failure.
func (s *session) needsEndOfInput(v *verdict) bool {
	traits := s.traitsOf(v.input)
	for _, space := range []string{"\n", " "} {
		longer := v.input + space
		kept := !slices.ContainsFunc(traits, func(t trait) bool { return !t.atEnd && t.skill != nil && !slices.Contains(s.traitsOf(longer), t) })
		if kept && s.fair(longer) && !s.hasBrokenSpace(longer) {
			if mended := s.verdict(longer, s.shortLimit()); mended != nil && !mended.failed() && !mended.unanswered {
				return true
			}
		}
	}
	return false
}

var numbersInTrace = regexp.MustCompile(`0x[0-9a-f]+|[0-9]+`)

func (s *session) symptomOf(f *finding) string {
	switch {
	case !s.everRight:
		return "never right"
	case f.skill == s.wholeInput && f.input != "":
		return "length"
	case f.detail != "" || f.effect == unknownKind:
		return f.effect
	case stackTrace.MatchString(f.stderr):
		return numbersInTrace.ReplaceAllString(f.stderr, "")
	case f.hint != "" && (!f.unread || f.fault.sort == nonsense):
		return f.hint
	case f.trait.atEnd:
		return f.effect + " at the end"
	}
	var shape []string
	for _, token := range f.tokens {
		if skill := s.skillOf(token); skill.class != core.ClassWhitespace && !s.isLayout(token.Kind) {
			shape = append(shape, strings.Replace(skill.topic, "keywords", "identifiers", 1))
		} else if len(shape) > 0 {
			shape[len(shape)-1] += " "
		}
	}
	if f.skill.isMistake() || f.skill.class == core.ClassWhitespace {
		shape = append(shape, f.skill.name) // sorts of error have little code in common
	}
	return fmt.Sprintf("%s/%s/%s", strings.TrimSpace(strings.Join(shape, ",")), f.trait.character, f.effect)
}

// beginAlike reports whether two inputs part at the shorter one's last character at
// the earliest, as a string does that is closed in one and open in the other.
func beginAlike(a, b string) bool {
	if len(a) > len(b) {
		a, b = b, a
	}
	return a == b || len(a) >= 2 && strings.HasPrefix(b, a[:max(2, len(a)-1)])
}

// record adds a finding, or adds it to an earlier one with the same symptom, and
// returns the one that is kept. That is nil if the lexer was only slow.
func (s *session) record(f *finding) *finding {
	f.symptom = s.symptomOf(f)
	for _, earlier := range s.findings {
		if earlier.symptom == f.symptom || !f.everyday && beginAlike(earlier.input, f.input) {
			earlier.also = append(earlier.also, f)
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
