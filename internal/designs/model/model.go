// Package model is a second, naive reading of docs/rule-files.md, for tests to
// hold the designs to. It shares no code with them: it matches with package regexp,
// and takes a grammar as data and not as a rule file.
package model

import (
	"fmt"
	"regexp"
	"strings"
	"unicode/utf8"
)

// A Grammar is a rule file.
type Grammar struct {
	Modes       []Mode // main first
	KeepTrivia  bool
	Indentation bool // LineEnd ends a line, and Open and Close are brackets
}

// A Mode is a mode line and what follows it.
type Mode struct {
	Name     string
	Rules    []Rule
	Unclosed string // a code, or ""
}

// A Rule has a Regexp or a Literal.
type Rule struct {
	Kind, Class string // an error rule has the class error, and its code as Kind
	Regexp      string
	Literal     string
	AnyCase     bool
	Closer      string
	Verb, Mode  string
}

// String writes the rule file.
func (g Grammar) String() string {
	lines := []string{"dialect model"}
	if g.KeepTrivia {
		lines = append(lines, "keep trivia")
	}
	if g.Indentation {
		lines = append(lines, "indentation LineEnd", "brackets Open Close")
	}
	for i, mode := range g.Modes {
		if i > 0 {
			lines = append(lines, "mode "+mode.Name)
		}
		for _, rule := range mode.Rules {
			lines = append(lines, rule.String())
		}
		if mode.Unclosed != "" {
			lines = append(lines, "unclosed "+mode.Unclosed+` "message"`)
		}
	}
	return strings.Join(lines, "\n") + "\n"
}

func (r Rule) String() string {
	pattern := fmt.Sprintf("%q", r.Literal)
	switch {
	case r.Regexp != "":
		pattern = "/" + r.Regexp + "/"
	case r.Closer != "":
		pattern = fmt.Sprintf("nested %q %q", r.Literal, r.Closer)
	case r.AnyCase:
		pattern += "i"
	}
	line := r.Kind + " " + r.Class + " " + pattern
	if r.Class == "error" {
		line = "error " + r.Kind + " " + pattern + ` "message"`
	}
	if r.Verb != "" {
		line += " -> " + r.Verb + " " + r.Mode
	}
	return line
}

// A Token is a token but EOF. An error's Name is its code.
type Token struct {
	Start, End int
	Name       string

	blank bool
}

func (t Token) String() string { return fmt.Sprint(t.Start, " ", t.End, " ", t.Name) }

// Lex gives the tokens of text, as "START END NAME".
func (g Grammar) Lex(text string, trivia bool) (spelled []string) {
	tokens, unclosed := g.match(text)
	if g.Indentation {
		tokens = indent(text, tokens, unclosed)
	} else {
		tokens = append(tokens, unclosed...)
	}
	for _, token := range tokens {
		if trivia || g.KeepTrivia || !token.blank {
			spelled = append(spelled, token.String())
		}
	}
	return spelled
}

func (g Grammar) match(text string) (tokens, unclosed []Token) {
	modes, stack := map[string]Mode{}, []string{"main"}
	for _, mode := range g.Modes {
		modes[mode.Name] = mode
	}
	for pos := len(text) - len(strings.TrimPrefix(text, "\ufeff")); pos < len(text); pos = tokens[len(tokens)-1].End {
		best, length := Rule{Kind: "unexpected-character"}, 0
		for _, rule := range modes[stack[len(stack)-1]].Rules {
			if own := rule.length(text[pos:]); own > length {
				best, length = rule, own
			}
		}
		if length == 0 {
			_, length = utf8.DecodeRuneInString(text[pos:])
		}
		token := Token{pos, pos + length, best.Kind, best.Class == "whitespace" || best.Class == "comment"}
		if best.Closer != "" {
			if token.End = best.closeNested(text, token.End); token.End < 0 {
				token = Token{pos, len(text), "unterminated-" + best.Class, false}
			}
		}
		tokens = append(tokens, token)
		if best.Verb == "pop" || best.Verb == "goto" {
			stack = stack[:len(stack)-1]
		}
		if best.Verb == "push" || best.Verb == "goto" {
			stack = append(stack, best.Mode)
		}
		if len(stack) == 0 {
			stack = []string{"main"}
		}
	}
	for _, name := range stack {
		if code := modes[name].Unclosed; code != "" {
			unclosed = []Token{{Start: len(text), End: len(text), Name: code}}
		}
	}
	return tokens, unclosed
}

var compiled = map[string]*regexp.Regexp{}

// length is that of the rule's longest match at the start of text.
func (r Rule) length(text string) int {
	if r.Regexp != "" {
		if compiled[r.Regexp] == nil {
			compiled[r.Regexp] = regexp.MustCompile(`^(?:` + r.Regexp + `)`)
			compiled[r.Regexp].Longest()
		}
		return len(compiled[r.Regexp].FindString(text))
	}
	lower := func(c rune) rune {
		if r.AnyCase && 'A' <= c && c <= 'Z' {
			return c - 'A' + 'a'
		}
		return c
	}
	if len(text) >= len(r.Literal) && strings.Map(lower, text[:len(r.Literal)]) == strings.Map(lower, r.Literal) {
		return len(r.Literal)
	}
	return 0
}

// closeNested gives the end of the closer that matches an opener before pos, or -1.
func (r Rule) closeNested(text string, pos int) int {
	for 0 <= pos && pos < len(text) {
		if strings.HasPrefix(text[pos:], r.Closer) {
			return pos + len(r.Closer)
		} else if strings.HasPrefix(text[pos:], r.Literal) {
			pos = r.closeNested(text, pos+len(r.Literal))
		} else {
			_, size := utf8.DecodeRuneInString(text[pos:])
			pos += size
		}
	}
	return -1
}
