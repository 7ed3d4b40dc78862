package grade

import (
	"fmt"
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/grade/probe"
)

// A language knows a dialect's right tokens, and what a lexer may call them.
type language struct {
	dialect *core.Dialect
	article article
	prober  *probe.Prober

	skills     map[sortOfToken]*skill
	wholeInput *skill // for failing on an empty or a long input as such
	everyToken *skill // for a detail that is wrong whatever the token
	layout     *skill // for Newline, Indent and Dedent, beyond their examples

	kinds   map[string][]core.Kind // by name, by plainName, and by an operator's text
	renames map[string][]core.Kind
}

// A skill is one kind or one sort of error: the unit of blame.
type skill struct {
	name  string
	class core.Class
	topic string
	rule  string // as a report shows it, where no line of the rule file fits
}

func (s *skill) isMistake() bool { return s.class == core.ClassError }

func isMistake(token core.Token) bool { return token.Kind == core.KindError }

type sortOfToken struct {
	kind core.Kind
	code core.Code
}

func newLanguage(d *core.Dialect, renames []string) (*language, error) {
	prober, err := probe.New(d)
	if err != nil {
		return nil, err
	}
	l := &language{
		dialect: d, article: articleOf(d), prober: prober,
		skills: map[sortOfToken]*skill{}, kinds: map[string][]core.Kind{}, renames: map[string][]core.Kind{},
		wholeInput: &skill{"whole input", core.ClassError, TopicOf(core.ClassError), "an input may have any length, or be empty"},
		everyToken: &skill{"every token", core.ClassWhitespace, TopicOf(core.ClassWhitespace), "lines and columns count from 1, and offsets from 0"},
		layout:     &skill{"indentation", core.ClassWhitespace, TopicOf(core.ClassWhitespace), "Newline, Indent and Dedent follow from the lines and their margins"},
	}
	for kind, info := range d.Kinds {
		l.skills[sortOfToken{kind: core.Kind(kind)}] = &skill{info.Name, info.Class, TopicOf(info.Class), info.Name + " follows from the indentation"}
		l.kinds[plainName(info.Name)] = []core.Kind{core.Kind(kind)}
	}
	for kind, info := range d.Kinds {
		l.kinds[info.Name] = []core.Kind{core.Kind(kind)}
	}
	// Many courses name an operator by itself, as in + or '+'.
	for i, rule := range prober.Rules {
		if TopicOf(rule.Class) == TopicOf(core.ClassOperator) && rule.Literal != "" && l.kinds[rule.Literal] == nil {
			kinds := []core.Kind{prober.Outcomes[i].Kind}
			l.kinds[rule.Literal], l.kinds["'"+rule.Literal+"'"] = kinds, kinds
		}
	}
	for code, info := range d.Codes {
		l.skills[sortOfToken{core.KindError, core.Code(code)}] = &skill{info.Name, core.ClassError, TopicOf(core.ClassError), "error " + info.Name + ": " + info.Message}
	}
	l.skills[sortOfToken{core.KindError, core.UnexpectedCharacter}].rule = "a character that starts no token is an Error of its own"

	for _, rename := range renames {
		// Theirs may hold an equals sign, or be one.
		at := strings.LastIndex(rename, "=")
		if at <= 0 {
			return nil, fmt.Errorf("cannot rename by %q: write THEIRS=OURS, such as IDENT=Identifier", rename)
		}
		theirs, ours := rename[:at], l.ownKinds(rename[at+1:])
		if ours == nil {
			return nil, fmt.Errorf("cannot rename by %q: %s has no kind %q; its own name comes second, and \"lexall langs\" lists a dialect's kinds", rename, d.Name, rename[at+1:])
		}
		l.renames[theirs] = append(l.renames[theirs], ours...)
	}
	return l, nil
}

func (l *language) skillOf(token core.Token) *skill {
	return l.skills[sortOfToken{token.Kind, token.Code}]
}

func (l *language) lex(input string) []core.Token { return l.prober.Lex(input) }

func textOf(token core.Token, input string) string { return input[token.Start:token.End] }

// ruleText gives the rule behind a token, as a report shows it.
func (l *language) ruleText(token core.Token, input string) string {
	if rule := l.prober.RuleOf(token, textOf(token, input)); rule != nil {
		return rule.Name() + " " + rule.Pattern
	}
	return l.skillOf(token).rule
}

// isPrinted reports whether every lexer must print a token, however it reports mistakes.
func (l *language) isPrinted(token core.Token) bool {
	return !isMistake(token) && !l.dialect.IsTrivia(token.Kind)
}

// isLayout reports whether a kind is one of the three that indentation gives.
func (l *language) isLayout(kind core.Kind) bool {
	layout := l.prober.Layout
	return layout != nil && (kind == layout.Newline || kind == layout.Indent || kind == layout.Dedent)
}

var nameFillers = strings.NewReplacer("_", "", " ", "")

func plainName(kind string) string { return strings.ToLower(nameFillers.Replace(kind)) }

// kindsOf gives the kinds that a lexer may mean by this name: one at most, unless
// it was renamed to several.
func (l *language) kindsOf(name string) []core.Kind {
	if kinds := l.renames[name]; kinds != nil {
		return kinds
	}
	return l.ownKinds(name)
}

func (l *language) ownKinds(name string) []core.Kind {
	if kinds := l.kinds[name]; kinds != nil {
		return kinds
	}
	plain := plainName(name[strings.LastIndexAny(name, ".:")+1:]) // as in TokenType.PLUS
	for _, prefix := range []string{"", "token", "tk"} {
		if kinds := l.kinds[strings.TrimPrefix(plain, prefix)]; kinds != nil {
			return kinds
		}
	}
	return nil
}

func (l *language) isKind(token Token, want core.Kind) bool {
	return slices.Contains(l.kindsOf(token.Kind), want)
}

// spellOut gives the tokens that are no trivia, and then EOF. For a lexer that
// prints the article's format, it uses that format's words.
func (g *Grader) spellOut(input string, tokens []core.Token, inArticleFormat bool) []Token {
	src, spelled := probe.Source(input), make([]Token, 0, len(tokens)+1)
	var end core.Position
	eof := core.Token{Span: core.Span{Start: int32(len(input)), End: int32(len(input))}}
	for _, token := range append(slices.Clip(tokens), eof) {
		if g.dialect.IsTrivia(token.Kind) {
			continue
		}
		start := src.PositionAfter(end, token.Start)
		end = src.PositionAfter(start, token.End)
		t := Token{
			Kind: g.dialect.Kinds[token.Kind].Name, Text: Some(src.Slice(token.Span)),
			Line: Some(start.Line), Col: Some(start.Col), Start: Some(int(token.Start)),
			End: Some(int(token.End)), EndLine: Some(end.Line), EndCol: Some(end.Col),
		}
		if inArticleFormat {
			if printed, err := g.article.format.parse(string(g.dialect.AppendArticle(nil, src, token))); err == nil {
				t.Kind, t.Text = printed.Kind, printed.Text
			}
		}
		// Lexers differ on where an empty token stands.
		isEmpty := token.Start == token.End
		t.anyText = isEmpty
		if !g.options.Strict && (isEmpty && token != eof || g.holds(g.article.misplaces, token, input)) {
			for _, position := range t.positions() {
				position.Given = false
			}
			t.anyText = isEmpty || isMistake(token)
		}
		spelled = append(spelled, t)
	}
	return spelled
}
