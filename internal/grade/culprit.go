package grade

import (
	"regexp"
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
)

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
			if swapped.effect == v.effect || swapped.isMisread() && v.isMisread() {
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

// isMisread reports whether there are as many tokens as there should be, but one
// has another kind or text.
func (v *verdict) isMisread() bool {
	return strings.HasPrefix(v.effect, wrongKind) || v.effect == wrongText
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
