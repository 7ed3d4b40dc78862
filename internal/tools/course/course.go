// Package course finds the exercises in a lesson, and checks answers to them.
//
// A lesson is Markdown that reads well as it stands. An exercise in it runs from
// a comment to the end of its answer:
//
//	<!-- exercise pattern -->
//	Write a pattern for a binary number.
//
//	<details><summary>Answer</summary>
//
//	```text
//	[01]+
//	```
//
//	</details>
//
// [Read] gives each as an [Exercise], with its place in the page. That needs no
// other file and survives JSON, so [Exercise.Check] can run in a browser. Read
// also gives the page's [Hint] comments. docs/course/teacher.md has the whole form.
package course

import (
	"errors"
	"fmt"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/rules"
	"github.com/lexall/lexall/internal/text/diagnostic"
)

// A Sort says what an exercise asks for.
type Sort string

// The sorts.
const (
	Tokens  Sort = "tokens"  // the tokens of a text, a kind and a text on each line
	Pattern Sort = "pattern" // a regular expression, without slashes
	Rules   Sort = "rules"   // a mended rule file
)

// An Exercise is a question, and all that it takes to check an answer.
type Exercise struct {
	Range `json:"-"` // from its comment to its </details>

	Sort     Sort   `json:"sort"`
	Question string `json:"question"` // Markdown, which shows Text but not Draft
	Draft    string `json:"draft"`    // what the student's answer starts as; often empty
	Answer   string `json:"answer"`   // a right one
	Solution string `json:"solution"` // Markdown: Answer, and the words around it

	Design core.Design `json:"design,omitempty"` // empty for the default

	// For the sort Tokens.
	Text     string   `json:"text,omitempty"`
	Lang     string   `json:"lang,omitempty"` // a dialect's name, or empty for RuleFile
	RuleFile string   `json:"rule_file,omitempty"`
	Kinds    []string `json:"kinds,omitempty"` // those that an answer may use, to show beside it
}

// A Verdict is what a student is told of an answer.
type Verdict struct {
	Right     bool   `json:"right"`
	Undecided bool   `json:"undecided,omitempty"` // it was shown neither right nor wrong
	Message   string `json:"message"`             // plain text, whose lines align in a fixed-width font
}

// Check judges an answer. An error is a fault of the exercise, or a search that
// grew past its limit: a mistake in the answer is a verdict.
func (e Exercise) Check(answer string) (Verdict, error) {
	switch e.Sort {
	case Tokens:
		return e.checkTokens(answer)
	case Pattern:
		return e.checkPattern(answer)
	case Rules:
		return e.checkRules(answer)
	}
	return Verdict{}, errUnknownSort
}

var errUnknownSort = errors.New(`an exercise's sort is "tokens", "pattern" or "rules"`)

func right(message string) Verdict { return Verdict{Right: true, Message: "Right. " + message} }

func wrong(format string, args ...any) Verdict { return Verdict{Message: fmt.Sprintf(format, args...)} }

// quote spares a student the backslashes in a text that holds quotes.
func quote(text string) string {
	if strings.Contains(text, `"`) {
		return fmt.Sprintf("%#q", text)
	}
	return fmt.Sprintf("%q", text)
}

// malformed is the verdict on an answer that does not compile.
func malformed(err error) (verdict Verdict) {
	for _, mistake := range rules.Mistakes(err) {
		verdict.Message += diagnostic.Format(mistake, false)
	}
	return verdict
}

// warnings words the places in an answer that hardly mean what they say.
func warnings(g *rules.Grammar) (text string) {
	for _, warning := range g.Warnings {
		text += "\n" + diagnostic.FormatWarning(warning, false)
	}
	return text
}
