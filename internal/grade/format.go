package grade

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/lexall/lexall/internal/text/display"
)

// A reader finds the tokens in an output's text. After nonsense it keeps those
// that came before.
type reader func(*Output)

func (g *Grader) newReader() (reader, error) {
	switch o := g.options; {
	case o.Reference != nil:
		return func(*Output) {}, nil
	case o.TokenPattern != nil:
		return patternReader(o.TokenPattern)
	case o.Lox:
		return readLox, nil
	default:
		return g.readJSONOrArticle, nil
	}
}

func (l *language) readJSONOrArticle(out *Output) {
	article, text := l.article.format, strings.TrimLeft(out.stdout, " \r\n")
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
			out.fault = unreadable(record, err.Error())
			return
		}
		out.tokens = append(out.tokens, token)
	}
}

func unreadable(line, why string) fault {
	return fault{nonsense, fmt.Sprintf("the lexer printed a line that is %s: %s", why, excerpt(line))}
}

func excerpt(line string) string {
	return display.Truncate(display.Escape(line[:min(len(line), 400)]), 80)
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

// patternReader takes each match for a token, and passes over the rest.
func patternReader(pattern *regexp.Regexp) (reader, error) {
	groups := pattern.SubexpNames()
	for _, name := range groups {
		if name != "" && name != "kind" && name != "text" && !slices.Contains(positionNames[:], name) {
			return nil, fmt.Errorf("the token pattern has a group named %q: the names are kind, text, line and col", name)
		}
	}
	if !slices.Contains(groups, "kind") && !slices.Contains(groups, "text") {
		return nil, errors.New(`the token pattern needs a group named kind or text, such as (?P<kind>\w+)`)
	}
	return func(out *Output) {
		for _, bounds := range pattern.FindAllStringSubmatchIndex(out.stdout, -1) {
			if bounds[0] < bounds[1] {
				out.tokens = append(out.tokens, tokenOfGroups(pattern, out.stdout, bounds))
			}
		}
	}, nil
}

// tokenOfGroups reads a match by the names of its groups.
func tokenOfGroups(pattern *regexp.Regexp, text string, bounds []int) (token Token) {
	for group, name := range pattern.SubexpNames() {
		if bounds[2*group] < 0 {
			continue
		}
		switch value := text[bounds[2*group]:bounds[2*group+1]]; name {
		case "kind":
			token.Kind = value
		case "text":
			token.Text = Some(value)
		default:
			if i := slices.Index(positionNames[:], name); i >= 0 {
				number, _ := strconv.Atoi(strings.TrimSpace(value)) // what is no number is wrong all the same
				*token.positions()[i] = Some(number)
			}
		}
	}
	return token
}
