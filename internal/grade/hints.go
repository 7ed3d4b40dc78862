package grade

import (
	"regexp"
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
)

// A hint names a flag that would mend what looks like a difference of format
// rather than a mistake in the lexer.

var looksLikeLox = regexp.MustCompile(`(?m)^[A-Z_]+ \S* null$`)

func (c *comparison) hint() string {
	v, o := c.v, c.options
	complained := c.out.exit != "" || strings.TrimSpace(c.out.stderr) != ""
	switch {
	case v.fault.sort == nonsense && !o.Lox && looksLikeLox.MatchString(c.out.stdout):
		return "the output looks like that of Crafting Interpreters: pass --output lox"
	case v.fault.sort == nonsense:
		return "remove lines that are no tokens with --ignore; read another format with --token-pattern, or compare it with a solution's with --reference"
	case v.fault.sort != noFault:
		return ""
	case v.unread:
		return "nothing matches --token-pattern in this output: " + excerpt(c.out.stdout)
	case v.detail == silence:
		return "if what it writes to standard error reports no mistake, remove that with --ignore"
	case c.firstError < 0 || v.detail != "":
		return ""
	case !o.StopAtError && v.index == len(c.got) && v.index < len(c.expected) &&
		(c.out.exit != "" && len(c.got) <= c.firstError || len(c.got) == c.firstError+1 && c.isError(c.got[c.firstError])):
		return "if the lexer is meant to give up at an error, pass --stop-at-error"
	case !o.ErrorsOnStderr && complained && !slices.ContainsFunc(c.got, c.isError):
		return "if the lexer reports mistakes on standard error and not as tokens, pass --errors stderr"
	default:
		return ""
	}
}

func (s *session) hints() (hints []string) {
	add := func(hint string) {
		if hint != "" && !slices.Contains(hints, hint) {
			hints = append(hints, hint)
		}
	}
	if flags := s.renameFlags(); flags != nil {
		add("if these kinds only have other names, pass " + strings.Join(flags, " "))
	}
	if s.reference != nil && !s.everRight && s.stopped == "" {
		add("if the two outputs differ in something that does not matter, remove that with --ignore")
	}
	for _, f := range s.findings {
		// Where the format is read well otherwise, output that is not is a mistake.
		if !s.everRight || !f.unread || f.fault.sort == nonsense && slices.ContainsFunc(f.tokens, isMistake) {
			add(f.hint)
		}
		if f.trait.character == beyondASCII {
			add("if the lexer is meant for ASCII alone, pass --ascii")
		}
	}
	return hints
}

// renameFlags finds the kinds that the lexer never gets right, and calls by one
// other name. A name of ours counts only if our kind of that name is called something
// new in turn: a keyword that is always an identifier is a mistake.
func (s *session) renameFlags() (flags []string) {
	var kinds []core.Kind
	names, everRight := map[core.Kind][]string{}, map[core.Kind]bool{}
	for _, e := range s.examples {
		kind, name := e.Token.Kind, s.outcomes[e].otherName
		everRight[kind] = everRight[kind] || s.isRight(e)
		if name != "" && names[kind] == nil {
			kinds = append(kinds, kind)
		}
		if name != "" && !slices.Contains(names[kind], name) {
			names[kind] = append(names[kind], name)
		}
	}
	isNew := func(name string) bool { return s.kindsOf(name) == nil }
	for _, kind := range kinds {
		name := names[kind][0]
		isOnly := len(names[kind]) == 1 || kind == core.KindError
		if !everRight[kind] && isOnly && (isNew(name) || slices.ContainsFunc(names[s.kindsOf(name)[0]], isNew)) {
			flags = append(flags, renameFlag(name, s.dialect.Kinds[kind].Name))
		}
	}
	// A last token of an unknown kind that nothing in the input calls for is likely to be EOF.
	if v := s.firstFailure; !s.everRight && v != nil && len(v.got) == len(v.expected)+1 {
		if last := v.got[len(v.got)-1]; last.Kind != "" && isNew(last.Kind) {
			flags = append(flags, renameFlag(last.Kind, "EOF"))
		}
	}
	return flags
}

var plainWord = regexp.MustCompile(`^\w[\w.:]*$`)

// renameFlag is ready to paste into a shell, whatever the lexer printed.
func renameFlag(theirs, ours string) string {
	if plainWord.MatchString(theirs) {
		return "--rename " + theirs + "=" + ours
	}
	return "--rename='" + strings.ReplaceAll(theirs, "'", `'\''`) + "=" + ours + "'"
}

// otherName gives what the lexer called a token of this kind, if the name is what
// is wrong.
func (v *verdict) otherName(kind string) string {
	if v.fault.sort != noFault || v.index >= min(len(v.expected), len(v.got)) || len(v.got) > len(v.expected)+1 {
		return ""
	}
	want, got := v.expected[v.index], v.got[v.index]
	if want.Kind != kind || plainName(want.Kind) == plainName(got.Kind) || len(v.got) != len(v.expected) && got.Text.contradicts(want.Text) {
		return ""
	}
	return got.Kind
}
