package course

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/grammar"
	"github.com/lexall/lexall/internal/dialects"
	"github.com/lexall/lexall/internal/text/display"
	"github.com/lexall/lexall/langs"
)

// A guess is a line of an answer: a kind, and a text that may be in Go's quotes.
type guess struct{ kind, text string }

// A position in front lets a line be written as lexall prints it.
var guessLine = regexp.MustCompile(`^(?:\d+:\d+\s+)?(\S+)\s*(.*)$`)

func readGuesses(answer string) (guesses []guess) {
	for line := range strings.Lines(answer) {
		if parts := guessLine.FindStringSubmatch(strings.TrimSpace(line)); parts != nil {
			guesses = append(guesses, guess{parts[1], parts[2]})
		}
	}
	if n := len(guesses); n > 0 && strings.EqualFold(guesses[n-1].kind, "EOF") {
		return guesses[:n-1]
	}
	return guesses
}

// spells takes either reading of quotes, as they may be a string token's own.
func (g guess) spells(text string) bool {
	unquoted, err := strconv.Unquote(g.text)
	return g.text == text || err == nil && unquoted == text
}

// checkTokens tells of the first wrong token alone, and never what it should be.
func (e Exercise) checkTokens(answer string) (Verdict, error) {
	d, err := e.dialect()
	if err != nil {
		return Verdict{}, err
	}
	src, err := core.NewSource("text", e.Text)
	if err != nil {
		return Verdict{}, err
	}
	guesses, kinds := readGuesses(answer), visibleKinds(d)
	tokens := slices.Collect(core.All(d.New(src, core.Options{})))
	tokens = tokens[:len(tokens)-1] // EOF
	for i, g := range guesses {
		place := fmt.Sprintf("Token %d, %s:", i+1, display.Escape(strings.TrimSpace(g.kind+" "+g.text)))
		isKind := func(name string) bool { return strings.EqualFold(name, g.kind) }
		switch {
		case !slices.ContainsFunc(kinds, isKind):
			return wrong("%s write a kind and then the token's text, and leave out trivia. The kinds are %s.", place, strings.Join(kinds, ", ")), nil
		case i == len(tokens):
			return wrong("%s all before it are right, and there are no more.", place), nil
		case !g.spells(src.Slice(tokens[i].Span)) && g.text == "":
			return wrong("%s the token here has a text. Write it after the kind.", place), nil
		case strings.HasPrefix(g.text, src.Slice(tokens[i].Span)+", "):
			return wrong("%s write one token on each line.", place), nil
		case !g.spells(src.Slice(tokens[i].Span)):
			return wrong("%s that is not its text. Where does it start, and where does it end?", place), nil
		case !isKind(d.Kinds[tokens[i].Kind].Name):
			return wrong("%s the text is right, but it is of another kind.", place), nil
		}
	}
	switch {
	case len(guesses) == len(tokens):
		return right("The text has " + display.Count(len(tokens), "token") + "."), nil
	case len(guesses) == 0:
		return wrong("Write a token on each line: its kind, and then its text."), nil
	}
	return wrong("So far so good, but more follows token %d.", len(guesses)), nil
}

func (e Exercise) dialect() (*core.Dialect, error) {
	if e.Lang == "" {
		src, err := core.NewSource("rule file", e.RuleFile)
		if err != nil {
			return nil, err
		}
		return grammar.Parse(src, e.Design)
	}
	if !slices.Contains(dialects.Names(), e.Lang) { // langs.Open would take it for a path
		return nil, fmt.Errorf("unknown dialect %q: choose %s, or the path of a .lex rule file", e.Lang, strings.Join(dialects.Names(), ", "))
	}
	return langs.Open(e.Lang, e.Design)
}

// visibleKinds lists the kinds that are neither trivia nor EOF.
func visibleKinds(d *core.Dialect) (names []string) {
	for kind := core.FirstKind; int(kind) < len(d.Kinds); kind++ {
		if !d.IsTrivia(kind) {
			names = append(names, d.Kinds[kind].Name)
		}
	}
	return append(names, d.Kinds[core.KindError].Name)
}
