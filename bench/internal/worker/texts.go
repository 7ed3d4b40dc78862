package worker

import (
	"os"
	"strings"

	"github.com/lexall/lexall/core"
)

// Two NULs end each text in a file of texts, as flex wants them.
const terminator = "\x00\x00"

// WriteTexts stores texts, which hold no NUL, for a worker to read.
func WriteTexts(path string, texts []string) error {
	return os.WriteFile(path, []byte(strings.Join(texts, terminator)+terminator), 0o600)
}

// ReadTexts reads what [WriteTexts] wrote.
func ReadTexts(path string) ([]string, error) {
	data, err := os.ReadFile(path)
	return strings.Split(strings.TrimSuffix(string(data), terminator), terminator), err
}

// Room gives a number of tokens that is enough for texts.
func Room(texts []string) (tokens int) {
	for _, text := range texts {
		tokens += len(text) + 2*strings.Count(text, "\n") + 2
	}
	return tokens
}

// TimedSources is [Timed] for a lexer of sources.
func TimedSources(texts []string, lex func(*core.Source, []core.Token) (int, error)) (Pass, error) {
	sources := make([]*core.Source, len(texts))
	for i, text := range texts {
		var err error
		if sources[i], err = core.NewSource("text", text); err != nil {
			return nil, err
		}
	}
	return Timed(sources, Room(texts), lex, func(t core.Token) (int, int) { return int(t.Start), int(t.End) }), nil
}

// TimedDialect lexes through lexall's public API. It makes a lexer for each text.
func TimedDialect(texts []string, d *core.Dialect) (Pass, error) {
	return TimedSources(texts, func(src *core.Source, tokens []core.Token) (int, error) {
		withEOF := core.Fill(d.New(src, core.Options{}), tokens)
		return withEOF - 1, nil
	})
}
