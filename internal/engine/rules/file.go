// Package rules reads rule files, and compiles them to automata.
package rules

import (
	"regexp/syntax"

	"github.com/lexall/lexall/core"
)

// MaxFileSize is the largest rule file, in bytes.
const MaxFileSize = 1 << 20

// A File is a parsed rule file.
type File struct {
	Source     *core.Source
	Name       string
	Extensions []string
	KeepTrivia bool
	Rules      []Rule
}

// A Rule is a pattern and the token that it gives.
type Rule struct {
	Kind    string // "Error" in an error rule
	Class   core.Class
	Code    string // of an error rule
	Message string // of an error rule

	Pattern string // as written, with its quotes or slashes
	Literal string // the text, if the pattern is a quoted literal
	Regexp  *syntax.Regexp
	Span    core.Span // from the kind to the end of the pattern
}

// Name is the rule's kind, or "error CODE".
func (r *Rule) Name() string {
	if r.Code != "" {
		return "error " + r.Code
	}
	return r.Kind
}

// IsTrivia reports whether the tokens of a rule are skipped by default.
func (f *File) IsTrivia(rule int) bool {
	class := f.Rules[rule].Class
	return !f.KeepTrivia && (class == core.ClassWhitespace || class == core.ClassComment)
}
