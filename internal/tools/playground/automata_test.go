package playground

import (
	"strings"

	"github.com/chromedp/chromedp/kb"
)

func constructing(p tab, home string) {
	p.open(home + link("view", "automata", "pattern", "ab*", "input", "abb"))
	p.mentions(".story", "NFA of 5 states")
	p.press(kb.ArrowRight)
	p.shows("#worksheet td", "A", "{0}", "", "", "")
	p.press(kb.ArrowRight)
	p.shows(".story", "From A, a leads to B, a new set.")
	p.shows("#worksheet td", "A", "{0}", "B", "-", "", "B", "{1, 2, 4}", "", "", "yes")
	p.click(`#stages [value="minimal"]`)
	p.shows("#worksheet li", "- A", "B C")
	p.press(kb.ArrowRight)
	p.reopen("stage=minimal&row=1")
	p.shows("#worksheet .pointed li", "-", "A", "B C")
	p.mentions(".story", "but A to B, in another group")
	p.press(kb.ArrowRight)
	p.shows("#worksheet td", "1", "A", "", "2", "B C", "yes")
	p.press(kb.End)
	p.shows(".story", "b leads to state 2. The text is accepted.")
	p.paste("#input", "aab")
	p.shows(".story", "a has no move. The text is rejected.")
	p.paste("#pattern", "a(")
	p.mentions("#failure", "pattern:1:")
}

func watchingConstruction(p tab, home string) {
	p.needGraphviz()
	p.open(home + link("view", "automata", "pattern", "ab*", "input", "ab", "stage", "dfa", "row", "1"))
	p.shows("#dfa-drawing .node.unknown text", "C")
	p.press(kb.ArrowRight)
	p.shows("#nfa-drawing .node.lit text", "1", "2", "4")
	p.shows("#dfa-drawing .node.unknown text")
	p.press(kb.End)
	p.shows("#minimal-drawing .lit text", "2", "b")
	p.shows("#dfa-drawing")
}

func constructingGrammar(p tab, home string) {
	p.open(home + link("view", "automata", "rules", stringRules, "of", "grammar", "mode", "string", "input", "é€~", "stage", "run", "row", "9"))
	p.shows(".story", "~ has no move. The longest match is é€: Text.")
	p.choose("#lang", "aspl")
	p.mentions("#folded-note", "14 reserved words")
	p.paste("#input", "1.")
	p.shows(".story", ". leads to state 43. The longest match is 1: Number.")
}

// Each frame of each must be drawn without an exception.
func constructingOddPatterns(p tab, home string) {
	p.open(home + link("view", "automata"))
	for _, pattern := range []string{"", "a*", `[^\s\S]`, `a[^\s\S]|b`, `\p{L}+|<b>|🎉`, "(a|b)*a(a|b){3}"} {
		p.paste("#pattern", pattern)
		p.settle()
		p.shows("#failure")
		p.run(`back.focus(); for (let i = 0; i < 60; i++) back.click(); for (let i = 0; i < 60; i++) forward.click()`)
		p.mentions(".story", "The text is ")
	}
	p.paste("#pattern", "(a|b)*a(a|b){10}")
	p.mentions("#failure", "limit of 1000")
	p.paste("#input", strings.Repeat("a", 201))
	p.mentions("#failure", "limit of 200")
}
