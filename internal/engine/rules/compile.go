package rules

import (
	"errors"
	"fmt"
	"regexp/syntax"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
)

// A Grammar is a rule file with its automata.
type Grammar struct {
	*File
	NFA *automata.NFA
	DFA *automata.DFA // from the subset construction: each rule accepts for itself

	// In Minimal, a state accepts Same[rule]: the first rule that gives the same token.
	Minimal *automata.DFA
	Same    []int
}

// Compile parses a rule file and builds its automata.
func Compile(src *core.Source) (*Grammar, error) {
	file, err := Parse(src)
	if err != nil {
		return nil, err
	}
	return file.Compile()
}

// CompilePattern builds the automata of one regular expression, written without
// slashes. They are for study, not for lexing, so it may match the empty text.
func CompilePattern(src *core.Source) (*Grammar, error) {
	p := &parser{File: File{Source: src}}
	whole := field{src.Text(), core.Span{End: int32(len(src.Text()))}}
	rule := Rule{Kind: "the pattern", Pattern: whole.text, Span: whole.span}
	var err error
	if rule.Regexp, err = p.regexp(whole, whole.text, rule.Name()); err != nil {
		return nil, err
	}
	p.Rules = []Rule{rule}
	return p.Compile()
}

// Compile builds the automata of the file's rules.
func (f *File) Compile() (g *Grammar, err error) {
	g = &Grammar{File: f}
	var patterns []*syntax.Regexp
	first := map[[3]string]int{}
	for i, rule := range f.Rules {
		token := [3]string{rule.Kind, rule.Code, rule.Message}
		if _, known := first[token]; !known {
			first[token] = i
		}
		patterns, g.Same = append(patterns, rule.Regexp), append(g.Same, first[token])
	}
	if g.NFA, err = automata.NewNFA(patterns); err != nil {
		return nil, f.blame(err)
	}
	if g.DFA, err = automata.Determinize(g.NFA); err != nil {
		return nil, f.blame(err)
	}
	if g.Minimal, err = automata.Minimize(g.DFA, g.Same, nil); err != nil {
		return nil, f.blame(err)
	}
	return g, nil
}

// Of compiles a dialect's own rule file.
func Of(d *core.Dialect) (*Grammar, error) {
	if d.Rules == "" {
		return nil, fmt.Errorf("the dialect %s has no Rules, so it runs only under its own lexer", d.Name)
	}
	src, err := core.NewSource(d.Name+".lex", d.Rules)
	if err != nil {
		return nil, err
	}
	return Compile(src)
}

func (f *File) blame(err error) error {
	limit, ok := errors.AsType[*automata.LimitError](err)
	if !ok || limit.Rule == automata.NoRule {
		return fmt.Errorf("%s: the rules together are too large: %w", f.Source.Name(), err)
	}
	rule := f.Rules[limit.Rule]
	return &core.Error{Code: "too-large", Message: fmt.Sprintf("because of %s, %v", rule.Name(), err), Source: f.Source, Span: rule.Span}
}

// ReservedBy gives the later regular expressions that match a literal rule's
// whole text. If there are any, the list design does not try that rule, but
// looks it up after one of them has matched.
func (g *Grammar) ReservedBy(rule int) (patterns []int) {
	if g.Rules[rule].Literal == "" {
		return nil
	}
	for _, other := range g.Matching(g.DFA.Run(g.Rules[rule].Literal)) {
		if other > rule && g.Rules[other].Literal == "" {
			patterns = append(patterns, other)
		}
	}
	return patterns
}

// Matching gives, in order, every rule that matches in a state of g.DFA. The
// first is the one that wins.
func (g *Grammar) Matching(state int) (matching []int) {
	for _, member := range g.DFA.Subsets[state] {
		if rule := g.NFA.States[member].Accept; rule != automata.NoRule {
			matching = append(matching, rule)
		}
	}
	return matching
}
