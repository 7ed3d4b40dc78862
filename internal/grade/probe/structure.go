package probe

import (
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/rules"
)

// This file probes what no automaton holds: modes, nesting and indentation.

// deepModes is deeper than a lexer with a flag or two in place of a stack can go.
const deepModes = 12

func (p *Prober) findEntries() {
	p.modes[rules.MainMode].reached = true
	for range p.modes {
		for i, rule := range p.Rules {
			from, to := &p.modes[rule.Mode], &p.modes[rule.Action.Mode]
			if from.reached && !to.reached && p.spelling(i) != "" {
				to.reached, to.entry = true, from.entry+p.spelling(i)
			}
		}
	}
}

// findExits prefers a token that is no error, and then a pop to a goto.
func (p *Prober) findExits() {
	for _, errorsToo := range []bool{false, true} {
		for round := range len(p.modes) + 1 {
			for i, rule := range p.Rules {
				action := rule.Action
				leads := action.Verb == rules.Pop ||
					action.Verb == rules.Goto && round > 0 && (action.Mode == rules.MainMode || p.modes[action.Mode].exit != "")
				if from := &p.modes[rule.Mode]; leads && from.exit == "" && (errorsToo || rule.Code == "") {
					from.exit = p.spelling(i)
				}
			}
		}
	}
}

// modeChanges gives every short series of the tokens that change the mode, the
// shortest of them also many times over. A word after each shows where it led.
func (p *Prober) modeChanges() (texts []string) {
	changes := make([][]string, len(p.modes))
	for i, rule := range p.Rules {
		if text := p.spelling(i); rule.Action.Verb != "" && text != "" {
			changes[rule.Mode] = append(changes[rule.Mode], text)
		}
	}
	word := p.word()
	for i, text := range mixes("", func(text string) []string { return changes[p.endOf(text).mode] }) {
		texts = append(texts, text, text+word+" "+word)
		if i < len(p.Rules) {
			texts = append(texts, strings.Repeat(text, deepModes)+word)
		}
	}
	return texts
}

// forEachNested calls visit with the way to a nested rule's mode, and its two ends.
func (p *Prober) forEachNested(visit func(entry, opener, closer string)) {
	for _, rule := range p.Rules {
		if mode := p.modes[rule.Mode]; rule.Closer != "" && mode.reached {
			visit(mode.entry, rule.Literal, rule.Closer)
		}
	}
}

// nestings gives nested tokens of many depths, with every token inside, and with
// every short mix of their two ends and of those ends' characters.
func (p *Prober) nestings() (texts []string) {
	p.forEachNested(func(entry, opener, closer string) {
		for _, depth := range repeats[1:] {
			texts = append(texts, entry+strings.Repeat(opener, depth)+strings.Repeat("a"+closer, depth))
		}
		for _, inner := range p.main().examples() {
			texts = append(texts, entry+opener+inner+closer, entry+opener+opener+inner+closer+inner+closer)
		}
		characters := slices.Compact(slices.Sorted(strings.SplitSeq(opener+closer, "")))
		for _, pieces := range [][]string{characters, {opener, closer, "a", "\n"}} {
			texts = append(texts, mixes(entry+opener, func(string) []string { return pieces })...)
		}
	})
	return texts
}

func (p *Prober) nestedEndings() (texts []string) {
	p.forEachNested(func(entry, opener, closer string) {
		texts = append(texts, entry+opener+closer, entry+opener+opener+closer, entry+opener+"a\n")
		for _, r := range opener + closer {
			texts = append(texts, entry+opener+string(r))
		}
	})
	return texts
}

// indentations gives every short series of indented lines, with empty lines,
// comments and brackets among them, and a deep flight of levels.
func (p *Prober) indentations() (texts []string) {
	if p.Layout == nil {
		return nil
	}
	line := p.word() + "\n"
	between := []string{"\n", "   \n", "\t\r\n"}
	for _, rule := range p.Competing() {
		if text := p.spelling(rule); rules.IsBlank(p.Rules[rule].Class) {
			between = append(between, text+"\n", "   "+text+"\n", text)
		}
	}
	for _, opener := range p.Layout.Openers {
		open, closed := p.spellingOfKind(opener), p.spellingOfKind(p.closerOf(opener))
		between = append(between, closed+"\n", "  "+open+"\n"+line+" "+closed+"\n", open+open+closed+"\n   "+line+closed+"\n")
	}
	for _, middle := range between {
		texts = append(texts, line+middle+line, line+"  "+line+middle+line, line+"  "+line+middle+"  "+line)
	}
	for _, margins := range [][]string{{"", " ", "  ", "   "}, {"", "    ", "        ", "\t", " \t", "\t ", " \f"}} {
		var lines []string
		for _, margin := range margins {
			lines = append(lines, margin+line)
		}
		texts = append(texts, mixes("", func(string) []string { return lines })...)
	}
	flight := ""
	for width := range 25 {
		flight += strings.Repeat(" ", width) + line
	}
	return append(texts, flight)
}

func (p *Prober) indentedEndings() []string {
	if p.Layout == nil {
		return nil
	}
	word := p.word()
	block := word + "\n " + word
	return []string{block, block + "\n", block + "\n ", block + "\n  " + word, block + "\n\n"}
}

func (p *Prober) closerOf(opener core.Kind) core.Kind {
	closer, _ := p.Dialect.KindNamed(p.Indentation.CloserOf[p.Dialect.Kinds[opener].Name])
	return closer
}
