package grade

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strconv"
	"strings"

	"github.com/lexall/lexall/internal/grade/probe"
	"github.com/lexall/lexall/internal/text/display"
)

// A format is how an article prints tokens.
type format struct {
	// opening matches a line that begins a token. Texts are printed as they are,
	// so any other line goes on with the token before it.
	opening *regexp.Regexp
	// token matches all of one, in groups named kind, text and as in positionNames.
	token *regexp.Regexp
	// tidy, if set, settles spellings that mean the same.
	tidy func(kind, text string) (string, string)
}

// parseOutput reads JSON lines, or else the article's format if there is one.
// After nonsense it keeps the tokens that came before.
func parseOutput(text string, article *format) (out Output) {
	text = strings.TrimLeft(strings.TrimPrefix(text, probe.ByteOrderMark), " \r\n")
	records, parse := strings.Split(text, "\n"), parseJSON
	if article != nil && article.opening.MatchString(text) {
		records, parse, out.article = article.records(text), article.parse, true
	}
	for _, record := range records {
		if strings.TrimSpace(record) == "" {
			continue
		}
		token, err := parse(record)
		if err != nil {
			if article != nil && !out.article && !strings.HasPrefix(text, "{") {
				err = errors.New("neither a JSON object nor in the article's format")
			}
			shown := display.Truncate(display.Escape(record[:min(len(record), 400)]), 80)
			out.fault = fault{nonsense, fmt.Sprintf("the lexer printed a line that is %v: %s", err, shown)}
			break
		}
		out.Tokens = append(out.Tokens, token)
	}
	return out
}

func parseJSON(line string) (token Token, err error) {
	err = json.Unmarshal([]byte(line), &token)
	if mistyped, ok := errors.AsType[*json.UnmarshalTypeError](err); ok && mistyped.Field != "" {
		return token, fmt.Errorf("JSON whose %q is no %s", mistyped.Field, mistyped.Type)
	}
	if err != nil {
		return token, errors.New("not a JSON object")
	}
	if token.Kind == "" {
		return token, errors.New(`JSON with no "kind"`)
	}
	return token, nil
}

func (f *format) records(text string) (records []string) {
	start, end := 0, 0
	for line := range strings.Lines(text) {
		if end > start && f.opening.MatchString(line) {
			records, start = append(records, text[start:end]), end
		}
		end += len(line)
	}
	return append(records, text[start:])
}

func (f *format) parse(record string) (token Token, err error) {
	record = strings.TrimRight(record, "\r\n")
	bounds := f.token.FindStringSubmatchIndex(record)
	if bounds == nil {
		return token, errors.New("not in the article's format")
	}
	for group, name := range f.token.SubexpNames() {
		if name == "" || bounds[2*group] < 0 {
			continue
		}
		value := record[bounds[2*group]:bounds[2*group+1]]
		switch name {
		case "kind":
			token.Kind = value
		case "text":
			token.Text = Some(value)
		}
		for i, position := range token.positions() {
			if name == positionNames[i] {
				number, _ := strconv.Atoi(value) // one too large is wrong all the same
				*position = Some(number)
			}
		}
	}
	if f.tidy != nil {
		token.Kind, token.Text.Value = f.tidy(token.Kind, token.Text.Value)
	}
	return token, nil
}
