package designs

import (
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

// A List tries the rules in order, and takes the first that matches.
type List struct {
	vocabulary
	matchers []*automata.DFA
	order    []int            // the rules to try: all but the reserved words
	reserved []map[string]int // by rule: the words to look up after it matches
}

// NewList prepares a grammar for the list design.
func NewList(g *rules.Grammar, outcomes []rules.Outcome) (*List, error) {
	all, err := matchers(g)
	list := &List{vocabulary: newVocabulary(g, outcomes), matchers: all, reserved: make([]map[string]int, len(g.Rules))}
	for rule := range g.Rules {
		patterns, word := g.ReservedBy(rule), g.Rules[rule].Literal
		if len(patterns) == 0 {
			list.order = append(list.order, rule)
		}
		for _, pattern := range patterns {
			if list.reserved[pattern] == nil {
				list.reserved[pattern] = map[string]int{}
			}
			if _, taken := list.reserved[pattern][word]; !taken {
				list.reserved[pattern][word] = rule
			}
		}
	}
	return list, err
}

// New returns a lexer for src.
func (list *List) New(src *core.Source, options core.Options) core.Lexer {
	return &listLexer{newScanner(&list.vocabulary, src, options), list}
}

type listLexer struct {
	scanner
	list *List
}

func (l *listLexer) Next() core.Token {
	for l.pos < len(l.text) {
		if token, wanted := l.take(l.firstMatch()); wanted {
			return token
		}
	}
	return l.eof()
}

func (l *listLexer) firstMatch() (rule, end int) {
	if hooks && l.Trace != nil {
		rule, end = l.firstTraced()
	} else {
		rule, end, _ = l.firstOf(l.list.order)
	}
	if rule == automata.NoRule {
		return rule, end
	}
	return l.lookUp(rule, end), end
}

func (l *listLexer) firstOf(order []int) (rule, end, reached int) {
	for _, rule := range order {
		if end, reached = l.try(l.list.matchers[rule]); end > l.pos {
			return rule, end, reached
		}
	}
	return automata.NoRule, l.pos, reached
}

// firstTraced feeds firstOf a rule at a time, which keeps the hook out of its loop.
func (l *listLexer) firstTraced() (rule, end int) {
	for i, tried := range l.list.order {
		rule, end, reached := l.firstOf(l.list.order[i : i+1])
		if l.noteTry(tried, end, reached); rule != automata.NoRule {
			return rule, end
		}
	}
	return automata.NoRule, l.pos
}

func (l *listLexer) lookUp(rule, end int) int {
	words := l.list.reserved[rule]
	if words == nil {
		return rule
	}
	word, found := words[l.text[l.pos:end]]
	if hooks && l.Trace != nil {
		l.note(core.Step{Event: core.EventLookup, Name: "reserved words", OK: found}, end)
	}
	if found {
		return word
	}
	return rule
}
