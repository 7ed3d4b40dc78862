package grade

import (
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
