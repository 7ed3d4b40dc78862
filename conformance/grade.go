package conformance

import (
	"context"
	"errors"
	"time"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/grade"
	"github.com/lexall/lexall/internal/grade/report"
)

// GradeOptions are the flags of "lexall grade". The zero value is the default.
type GradeOptions struct {
	Strict      bool // also try inputs on which the dialect departs from its article
	StopAtError bool // the lexer may give up at the first error
	ASCII       bool // try no other characters
	Seed        uint64

	// Weights gives points by topic, such as "strings". Zero leaves a topic out.
	Weights map[string]float64
	// Timeout limits each call. One that hangs is left running.
	Timeout time.Duration
}

// Grade tests lex against d's rules as "lexall grade" tests a program. It returns
// nil for a right lexer, and else the report with the smallest failing inputs.
//
// Of each token it reads Kind and Text, and Line and Col unless they are zero.
// Trivia and EOF are optional. It makes one call of lex at a time.
func Grade(d *core.Dialect, lex func(input string) []Token, options GradeOptions) error {
	grader, err := grade.New(d, grade.Options{
		Strict: options.Strict, StopAtError: options.StopAtError, ASCII: options.ASCII,
		Seed: options.Seed, Weights: options.Weights, Timeout: options.Timeout, Jobs: 1,
	})
	if err != nil {
		return err
	}
	result, err := grader.Grade(context.Background(), grade.Func(func(input string) (tokens []grade.Token) {
		for _, token := range lex(input) {
			reported := grade.Token{Kind: token.Kind, Text: grade.Some(token.Text)}
			if token.Line != 0 {
				reported.Line = grade.Some(token.Line)
				reported.Col = grade.Optional[int]{Value: token.Col, Given: token.Col != 0}
			}
			tokens = append(tokens, reported)
		}
		return tokens
	}))
	if err != nil || result.OK {
		return err
	}
	return errors.New(report.Text(result, false))
}
