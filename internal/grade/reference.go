package grade

import (
	"fmt"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/dialects"
	"github.com/lexall/lexall/internal/engine/automata"
	"github.com/lexall/lexall/internal/engine/rules"
	"github.com/lexall/lexall/internal/grade/probe"
)

// A reference knows a dialect's right tokens. It goes by the rule file alone, so
// the dialect's own lexer can be graded like any other.
type reference struct {
	dialect *core.Dialect
	article article
	machine *probe.Machine

	rules      []rule // by the rule file's numbers, then unexpected
	unexpected *rule
	kinds      map[string]core.Kind // by name, and by plainName
}

// A rule is a rule of the grammar.
type rule struct {
	rules.Outcome
	*skill
	text string // as a report shows it
}

// A skill is one kind or one sort of error: the unit of blame and of marks.
type skill struct {
	name  string
	class core.Class
	topic string
}

// wholeInput takes the blame for failing on an empty or a long input as such.
var wholeInput = &rule{
	skill: &skill{name: "whole input", class: core.ClassError, topic: topicOf(core.ClassError)},
	text:  "an input may have any length, or be empty",
}

func newReference(d *core.Dialect) (*reference, error) {
	g, err := rules.Of(d)
	if err != nil {
		return nil, err
	}
	outcomes, err := g.Outcomes(d)
	if err != nil {
		return nil, err
	}
	r := &reference{dialect: d, article: articleOf(d), machine: probe.New(g), kinds: map[string]core.Kind{}}
	skills := map[string]*skill{}
	add := func(outcome rules.Outcome, text string) {
		name, class := d.Kinds[outcome.Kind].Name, d.Kinds[outcome.Kind].Class
		if outcome.Kind == core.KindError {
			name = d.Codes[outcome.Code].Name
		}
		if skills[name] == nil {
			skills[name] = &skill{name, class, topicOf(class)}
		}
		r.rules = append(r.rules, rule{outcome, skills[name], text})
	}
	for i, source := range g.Rules {
		add(outcomes[i], fmt.Sprintf("%s %s", source.Name(), source.Pattern))
	}
	add(rules.Outcome{Kind: core.KindError, Code: core.UnexpectedCharacter}, "a character that starts no token is an Error of its own")
	r.unexpected = &r.rules[len(r.rules)-1]

	for kind, info := range d.Kinds {
		r.kinds[plainName(info.Name)] = core.Kind(kind)
	}
	for kind, info := range d.Kinds {
		r.kinds[info.Name] = core.Kind(kind)
	}
	return r, nil
}

func (r *reference) ruleOf(match probe.Match) *rule {
	if match.Rule == automata.NoRule {
		return r.unexpected
	}
	return &r.rules[match.Rule]
}

var nameFillers = strings.NewReplacer("_", "", " ", "")

func plainName(kind string) string { return strings.ToLower(nameFillers.Replace(kind)) }

// kindOf finds the kind that a lexer means by this name.
func (r *reference) kindOf(name string) (kind core.Kind, known bool) {
	if kind, known = r.kinds[name]; known {
		return kind, true
	}
	plain := plainName(name)
	for _, prefix := range []string{"", "token", "tk"} {
		if kind, known = r.kinds[strings.TrimPrefix(plain, prefix)]; known {
			break
		}
	}
	return kind, known
}

func (r *reference) isKind(token Token, want core.Kind) bool {
	kind, known := r.kindOf(token.Kind)
	return known && kind == want
}

// expected spells out the matches that are no trivia, and then EOF. For a lexer
// that prints the article's format, it uses that format's words.
func (r *reference) expected(input string, matches []probe.Match, inArticleFormat bool) []Token {
	src, err := core.NewSource("input", input)
	if err != nil {
		panic(err) // inputs are made of whole characters
	}
	tokens := make([]Token, 0, len(matches)+1)
	var end core.Position
	add := func(token core.Token) {
		start := src.PositionAfter(end, token.Start)
		end = src.PositionAfter(start, token.End)
		spelled := Token{
			Kind: r.dialect.Kinds[token.Kind].Name, Text: Some(src.Slice(token.Span)),
			Line: Some(start.Line), Col: Some(start.Col), Start: Some(int(token.Start)),
			End: Some(int(token.End)), EndLine: Some(end.Line), EndCol: Some(end.Col),
		}
		if inArticleFormat {
			if printed, err := r.article.format.parse(string(r.dialect.AppendArticle(nil, src, token))); err == nil {
				spelled.Kind, spelled.Text = printed.Kind, printed.Text
			}
		}
		tokens = append(tokens, spelled)
	}
	for _, match := range matches {
		if rule := r.ruleOf(match); !rule.Trivia {
			add(core.Token{Span: core.Span{Start: int32(match.Start), End: int32(match.End)}, Kind: rule.Kind, Code: rule.Code})
		}
	}
	add(core.Token{Span: core.Span{Start: int32(len(input)), End: int32(len(input))}})
	return tokens
}

// departs reports whether a lexer true to the article may differ on this input.
func (r *reference) departs(input string, matches []probe.Match) bool {
	if r.article.departs != nil {
		for _, match := range matches {
			rule := r.ruleOf(match)
			if r.article.departs(dialects.Lexeme{Rule: rule.name, Class: rule.class, Text: input[match.Start:match.End], Rest: input[match.End:]}) {
				return true
			}
		}
	}
	return departsEverywhere(input)
}
