package probe

import (
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
)

// An Example is a token as ordinary programs have it.
type Example struct {
	Text  string // the token, and what must come before it
	Token core.Token
}

// ordinary are tokens of ordinary programs. A grammar's examples are those of
// them that it has. Some names begin with a keyword of many languages.
var ordinary = []string{
	"x", "count", "total2", "my_name", "Point", "maxSize", "format", "order", "index",
	"0", "7", "42", "1000", "3.14", "0.5", "0xff",
	`"a"`, `""`, `"hello, world"`, `"a \"b\" c\n"`, `'a'`, "true", "false",
	"// a note", "# a note", "-- a note", ";", ",", " ", "\n", "\t", "    ",
}

// strays are characters that people type where a language has no use for them.
const strays, maxStrays = "@$#%?", 3

// Everyday gives examples of each kind and each sort of error, whatever the seed.
func (p *Prober) Everyday() (examples []Example) {
	for i, mode := range p.modes {
		if mode.reached {
			examples = append(examples, p.everydayIn(i)...)
		}
	}
	return append(examples, p.everydayLayout()...)
}

func (p *Prober) everydayIn(index int) (examples []Example) {
	mode := p.modes[index]
	// add keeps a text if it is one token, and is an error or not as wanted.
	add := func(text string, wantError bool) bool {
		whole := mode.entry + text
		for _, token := range p.Lex(whole) {
			fits := int(token.Start) == len(mode.entry) && int(token.End) == len(whole) && (token.Kind == core.KindError) == wantError
			if example := (Example{whole, token}); fits && text != "" && !slices.Contains(examples, example) {
				examples = append(examples, example)
				return true
			}
		}
		return false
	}
	has := func(kind core.Kind, code core.Code) bool {
		return slices.ContainsFunc(examples, func(e Example) bool { return e.Token.Kind == kind && e.Token.Code == code })
	}
	prose := mode.prose()
	if index != rules.MainMode {
		add("a note", false)
	} else {
		for _, text := range ordinary {
			add(text, false)
		}
	}
	for _, text := range prose {
		add(text, false)
	}
	for _, rule := range mode.grammar.Competing() {
		outcome := p.Outcomes[rule]
		if outcome.Code == 0 && (p.Rules[rule].Literal != "" && p.Rules[rule].Closer == "" || !has(outcome.Kind, 0)) {
			add(p.spelling(rule), false)
		}
		if word := p.Rules[rule].Literal; outcome.Code == 0 && p.Rules[rule].AnyCase {
			add(strings.ToLower(word), false)
			add(strings.ToUpper(word), false)
		}
	}

	// The everyday way to err is to leave a token unfinished.
	for _, text := range prose {
		unfinished := text[:strings.LastIndex(text, "note")+len("note")]
		if tokens := p.Lex(mode.entry + unfinished); !has(core.KindError, tokens[len(tokens)-1].Code) {
			add(unfinished, true)
		}
	}
	for _, rule := range mode.grammar.Competing() {
		if code := p.Outcomes[rule].Code; code != 0 && !has(core.KindError, code) {
			add(p.spelling(rule), true)
		}
	}
	if code := p.Unclosed[index]; code != 0 {
		examples = append(examples, p.exampleOf(mode.entry, core.KindError, code)...)
	}
	if index == rules.MainMode {
		found := 0
		for _, r := range strays + string(mode.letters) {
			if found < maxStrays && ' ' < r && r <= '~' && mode.dfa.Move(automata.Start, r) == automata.Dead && add(string(r), true) {
				found++
			}
		}
	}
	return examples
}

// prose gives the mode's strings and comments with a few words inside, and those
// comments that may span lines or nest doing so.
func (m *machine) prose() (texts []string) {
	const words = "a note"
	add := func(class core.Class, opener, closer string) {
		switch class {
		case core.ClassString:
			texts = append(texts, opener+words+closer)
		case core.ClassComment:
			texts = append(texts, opener+" "+words+strings.TrimRight(" "+closer, " "))
			if closer != "" {
				texts = append(texts, opener+" two\n lines of note "+closer)
			}
		}
	}
	for _, rule := range m.grammar.Competing() {
		if rule := m.grammar.Rules[rule]; rule.Closer != "" {
			add(rule.Class, rule.Literal, rule.Closer)
			texts = append(texts, rule.Literal+" a "+rule.Literal+" nested "+rule.Closer+" note "+rule.Closer)
		}
	}
	for _, state := range m.states[1:] {
		if m.run(state, words) != state {
			continue
		}
		// The shortest way in may have taken a first letter already.
		opener, closer := strings.TrimSuffix(m.access[state], "a"), m.completion(state)
		if rule := m.dfa.Accept[m.run(state, closer)]; rule != automata.NoRule && opener != "" {
			add(m.grammar.Rules[rule].Class, opener, closer)
		}
	}
	return texts
}

// exampleOf gives the example of a kind or code that text holds, if it does.
func (p *Prober) exampleOf(text string, kind core.Kind, code core.Code) []Example {
	for _, token := range p.Lex(text) {
		if token.Kind == kind && token.Code == code {
			return []Example{{text, token}}
		}
	}
	return nil
}

func (p *Prober) everydayLayout() []Example {
	if p.Layout == nil {
		return nil
	}
	line := p.word() + "\n"
	block := line + "    " + line
	examples := slices.Concat(
		p.exampleOf(line+"\n"+line, p.Layout.Newline, 0),
		p.exampleOf(block+"    "+line, p.Layout.Indent, 0),
		p.exampleOf(block+line, p.Layout.Dedent, 0),
		p.exampleOf(block+"        "+line+line, p.Layout.Dedent, 0),
		p.exampleOf(block+"  "+line, core.KindError, p.Layout.Inconsistent),
	)
	if len(p.Layout.Openers) > 0 {
		bracketed := p.spellingOfKind(p.Layout.Openers[0]) + block + p.spellingOfKind(p.closerOf(p.Layout.Openers[0])) + "\n"
		examples = append(examples, p.exampleOf(bracketed, p.Layout.Newline, 0)...)
	}
	return examples
}
