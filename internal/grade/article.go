package grade

import (
	"errors"
	"regexp"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/dialects"
	"github.com/lexall/lexall/internal/grade/probe"
)

// An article is a dialect's [dialects.Article], ready for use.
type article struct {
	format             *articleFormat
	departs, misplaces func(dialects.Lexeme) bool // may be nil
}

func articleOf(d *core.Dialect) article {
	data := dialects.Of(d).Article
	if d.AppendArticle == nil || data.Token == "" {
		return article{} // a rule file, whatever its rules
	}
	start, token := regexp.MustCompile(`^(?:`+data.Start+`)`), regexp.MustCompile(`^(?s:`+data.Token+`)$`)
	return article{&articleFormat{start, token, data.Tidy}, data.Departs, data.Misplaces}
}

// holds asks one of the article's questions about a token.
func (l *language) holds(question func(dialects.Lexeme) bool, token core.Token, input string) bool {
	if question == nil {
		return false
	}
	skill := l.skillOf(token)
	return question(dialects.Lexeme{
		Rule: skill.name, Class: skill.class, Before: input[:token.Start], Text: textOf(token, input), Rest: input[token.End:],
	})
}

// departsEverywhere finds what no article provides for: a byte-order mark, a lone
// CR, NUL, and Ctrl-Z, which ends the input of a C program on Windows.
func departsEverywhere(text string) bool {
	return strings.HasPrefix(text, probe.ByteOrderMark) || strings.ContainsAny(text, "\x00\x1a") ||
		strings.Count(text, "\r") > strings.Count(text, "\r\n")
}

// An articleFormat is how an article prints tokens.
type articleFormat struct {
	// opening matches a line that begins a token. Texts are printed as they are,
	// so any other line goes on with the token before it.
	opening *regexp.Regexp
	// token matches all of one, in groups named kind, text and as in positionNames.
	token *regexp.Regexp
	// tidy, if set, settles spellings that mean the same.
	tidy func(kind, text string) (string, string)
}

func (f *articleFormat) records(text string) (records []string) {
	start, end := 0, 0
	for line := range strings.Lines(text) {
		if end > start && f.opening.MatchString(line) {
			records, start = append(records, text[start:end]), end
		}
		end += len(line)
	}
	return append(records, text[start:])
}

func (f *articleFormat) parse(record string) (Token, error) {
	record = strings.TrimRight(record, "\r\n")
	bounds := f.token.FindStringSubmatchIndex(record)
	if bounds == nil {
		return Token{}, errors.New("not in the article's format")
	}
	token := tokenOfGroups(f.token, record, bounds)
	if f.tidy != nil {
		token.Kind, token.Text.Value = f.tidy(token.Kind, token.Text.Value)
	}
	return token, nil
}
