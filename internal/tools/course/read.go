package course

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/rules"
	"github.com/lexall/lexall/internal/text/input"
)

// A Page is a lesson's Markdown, and what was found in it, in order.
type Page struct {
	Text      string
	Exercises []Exercise
	Hints     []Hint
}

// A Hint says where the playground opens for the first command of the console
// block that follows it. It is never inside an exercise.
//
//	<!-- playground step=12 -->
type Hint struct {
	Range                   // of the comment
	Block Range             // the console block, with its fences
	Keys  map[string]string // of a playground link, to be set on top of what the command implies
}

var (
	hintKeys     = []string{"step", "calls", "frame", "token", "stage", "row", "input"}
	exerciseKeys = map[Sort][]string{Tokens: {"lang", "design"}, Pattern: nil, Rules: {"file", "design"}}
)

// Read reads the page of this name, and the rule files that it names relative to
// itself. It checks that each exercise's answer is right and that its draft is
// not. The error tells of all mistakes, each as "NAME:LINE: MESSAGE".
func Read(files fs.FS, name string) (Page, error) {
	text, err := ReadText(files, name)
	if err != nil {
		return Page{}, err
	}
	r := reader{Page{Text: text}, files, path.Dir(name)}
	var mistakes []error
	blocks := splitBlocks(r.Text)
	for i, b := range blocks {
		if b.isDirective() {
			if err := r.readDirective(b, blocks[i+1:]); err != nil {
				mistakes = append(mistakes, fmt.Errorf("%s:%d: %w", name, b.line, err))
			}
		}
	}
	return r.Page, errors.Join(mistakes...)
}

type reader struct {
	Page
	files  fs.FS
	folder string
}

func (r *reader) readDirective(comment block, rest []block) error {
	inside, closed := strings.CutSuffix(strings.TrimPrefix(comment.text, "<!--"), "-->")
	if !closed || r.Text[comment.Start] != '<' {
		return errors.New("the comment must be a line of its own, with no indentation")
	}
	words := strings.Fields(inside)
	switch {
	case words[0] == "playground":
		return r.readHint(comment, words[1:], rest)
	case words[0] != "exercise":
		return fmt.Errorf(`the comment starts with %q: write "exercise" or "playground"`, words[0])
	case len(words) < 2:
		return errUnknownSort
	default:
		return r.readExercise(comment, Sort(words[1]), words[2:], rest)
	}
}

func (r *reader) readHint(comment block, words []string, rest []block) error {
	if len(rest) == 0 || rest[0].info != "console" {
		return errors.New("a console block must follow")
	}
	keys, err := readKeys(words, hintKeys)
	r.Hints = append(r.Hints, Hint{comment.Range, rest[0].Range, keys})
	return err
}

func (r *reader) readExercise(comment block, sort Sort, words []string, rest []block) error {
	known, ok := exerciseKeys[sort]
	if !ok {
		return errUnknownSort
	}
	keys, err := readKeys(words, known)
	if err != nil {
		return err
	}
	opener, closer := slices.IndexFunc(rest, block.opensAnswer), slices.IndexFunc(rest, block.closesAnswer)
	if opener < 0 || closer < opener {
		return errors.New("the exercise needs an answer, between the lines <details><summary>Answer</summary> and </details>")
	}
	if inner := slices.IndexFunc(rest[:closer], block.isDirective); inner >= 0 {
		return fmt.Errorf("the exercise needs an answer, and its </details>, before the comment in line %d", rest[inner].line)
	}
	question, solution := rest[:opener], rest[opener+1:closer]
	answer := slices.IndexFunc(solution, block.isFenced)
	if answer < 0 {
		return errors.New("the answer must be in a fenced block")
	}
	e := Exercise{
		Range:    Range{comment.Start, rest[closer].End},
		Sort:     sort,
		Question: r.Text[comment.End:rest[opener].Start],
		Answer:   solution[answer].text,
		Solution: r.Text[solution[0].Start:rest[closer].Start],
		Design:   core.Design(keys["design"]),
	}
	given := lastFenced(question)
	switch {
	case sort == Tokens:
		err = r.setText(&e, given, keys["lang"])
	case keys["file"] != "":
		e.Draft, err = r.readFile(keys["file"])
	case given != nil:
		e.Draft, e.Question = given.text, r.Text[comment.End:given.Start]+r.Text[given.End:rest[opener].Start]
	case sort == Rules:
		err = errors.New("give the rule file to mend, in a fenced block or as file=PATH")
	}
	if err != nil {
		return err
	}
	r.Exercises = append(r.Exercises, e)
	return e.validate()
}

func (r *reader) setText(e *Exercise, given *block, lang string) (err error) {
	if given == nil || lang == "" {
		return errors.New("the exercise needs lang=DIALECT or lang=PATH.lex, and its text in a fenced block")
	}
	e.Text = given.text
	if path.Ext(lang) != ".lex" {
		e.Lang = lang
	} else if e.RuleFile, err = r.readFile(lang); err != nil {
		return err
	}
	d, err := e.dialect()
	if err == nil {
		e.Kinds = visibleKinds(d)
	}
	return err
}

func (r *reader) readFile(name string) (string, error) {
	return ReadText(r.files, path.Join(r.folder, name))
}

// ReadText decodes a file as the lexall command would, and gives it as a browser's
// text area would: with LF for every line end, and no byte-order mark.
func ReadText(files fs.FS, name string) (string, error) {
	data, err := fs.ReadFile(files, name)
	if err != nil {
		return "", err
	}
	src, err := input.Read(name, bytes.NewReader(data), "")
	if err != nil {
		return "", err
	}
	return input.Normalize(src.Text()), nil
}

func (e Exercise) validate() error {
	if e.Sort == Pattern && strings.TrimSpace(e.Answer) != e.Answer {
		return errors.New("the answer has a blank at one end, which a student would have to match: remove it, or write it as [ ]")
	}
	if _, slashed := rules.BetweenSlashes(e.Answer); e.Sort == Pattern && slashed {
		return errors.New("the answer has slashes around it, which a student would have to match: remove them, or write the first as [/]")
	}
	verdict, err := e.Check(e.Answer)
	if err != nil {
		return err
	}
	if !verdict.Right {
		return fmt.Errorf("the exercise's own answer fails: %s", verdict.Message)
	}
	if verdict, err = e.Check(e.Draft); verdict.Right {
		return errors.New("the exercise is solved before the student starts")
	}
	return err
}

func readKeys(words, known []string) (map[string]string, error) {
	keys := map[string]string{}
	for _, word := range words {
		key, value, _ := strings.Cut(word, "=")
		if value == "" || !slices.Contains(known, key) {
			return nil, fmt.Errorf("%q is not KEY=VALUE with one of the keys %v", word, known)
		}
		keys[key] = value
	}
	return keys, nil
}

func lastFenced(blocks []block) *block {
	for _, b := range slices.Backward(blocks) {
		if b.fenced {
			return &b
		}
	}
	return nil
}
