package kit

import (
	"slices"
	"strconv"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/rules"
	"github.com/lexall/lexall/internal/grade/probe"
	"github.com/lexall/lexall/internal/text/display"
)

const maxExamplesInRow = 3

// A table is the rules as the handout and the starters give them.
type table struct {
	Modes       []mode
	Defines     []rules.Define
	Indentation *rules.Indentation
	Printed     []string // the kinds that a lexer prints
	Given       []given  // the tokens that the starters know
	Spaces      string   // the characters that they skip

	HasAnyCase, HasNesting bool
}

type mode struct {
	Name     string
	Unclosed bool
	Rows     []row
}

type row struct {
	Kind, Pattern, Note string
	Examples            []string
}

type given struct{ Text, Kind string }

func tableOf(p *probe.Prober, examples []probe.Example) table {
	t := table{Defines: p.Defines, Indentation: p.Indentation}
	for _, m := range p.Modes {
		t.Modes = append(t.Modes, mode{Name: m.Name, Unclosed: m.Unclosed.Name != ""})
	}
	for i := range p.Rules {
		rule := &p.Rules[i]
		t.Modes[rule.Mode].Rows = append(t.Modes[rule.Mode].Rows, rowOf(p, i, examples))
		t.HasAnyCase, t.HasNesting = t.HasAnyCase || rule.AnyCase, t.HasNesting || rule.Closer != ""
		if rule.Class == core.ClassPunctuation && rule.IsPlain() && rule.Mode == rules.MainMode && len(rule.Literal) == 1 && isReadable(rule.Literal) &&
			!slices.ContainsFunc(t.Given, func(g given) bool { return g.Text == rule.Literal }) {
			t.Given = append(t.Given, given{rule.Literal, rule.Kind})
		}
	}
	for kind, info := range p.Dialect.Kinds {
		if kind != int(core.KindEOF) && !p.Dialect.IsTrivia(core.Kind(kind)) {
			t.Printed = append(t.Printed, info.Name)
		}
	}
	for _, space := range []string{" ", "\t", "\r", "\n"} {
		if tokens := p.Lex(space); len(tokens) == 1 && p.Dialect.IsTrivia(tokens[0].Kind) {
			t.Spaces += space
		}
	}
	return t
}

func rowOf(p *probe.Prober, index int, examples []probe.Example) row {
	rule := &p.Rules[index]
	r := row{Kind: rule.Kind, Pattern: rule.Pattern}
	var notes []string
	if rule.Code != "" {
		notes = append(notes, rule.Code)
	}
	if p.IsTrivia(index) {
		notes = append(notes, "skipped")
	}
	if rule.Action.Verb != "" {
		notes = append(notes, "then "+p.ActionText(rule.Action))
	}
	r.Note = strings.Join(notes, ", ")
	for _, e := range examples {
		text := e.Text[e.Token.Start:e.Token.End]
		found := p.RuleOf(e.Token, text)
		isOwn := found != nil && found.Kind == rule.Kind && found.Pattern == rule.Pattern && e.Token.Code == p.Outcomes[index].Code
		if isOwn && text != rule.Literal && strings.TrimSpace(text) != "" && !strings.Contains(text, "\n") && len(r.Examples) < maxExamplesInRow {
			r.Examples = append(r.Examples, text)
		}
	}
	return r
}

// codeCell gives text as code in a Markdown table, whatever it holds.
func codeCell(text string) string {
	text, fence := strings.ReplaceAll(display.Escape(text), "|", `\|`), "`"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	if strings.Trim(text, "` ") != text {
		text = " " + text + " "
	}
	return fence + text + fence
}

// isReadable reports whether text can stand in a file that students open in an editor.
func isReadable(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r != '\n' && r != '\t' && !strconv.IsPrint(r) })
}
