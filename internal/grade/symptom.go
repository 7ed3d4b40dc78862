package grade

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/lexall/lexall/core"
)

var numbersInTrace = regexp.MustCompile(`0x[0-9a-f]+|[0-9]+`)

// symptomOf is equal for findings that seem to have one cause.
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
			// The same code reads keywords and names.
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
