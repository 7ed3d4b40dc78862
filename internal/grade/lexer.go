package grade

import (
	"context"
	"fmt"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/grade/process"
)

// A Lexer runs the lexer under test on one input, and returns soon after ctx is
// done. An error means that grading is impossible, not that the lexer is wrong.
type Lexer func(ctx context.Context, input string) (Output, error)

// An Output is what came of one run.
type Output struct {
	Tokens []Token
	Stderr string

	article bool   // the tokens are in the words of the article's format
	exit    string // how it exited, if not with status 0
	fault   fault
}

// A fault is a way to fail other than by wrong tokens.
type fault struct {
	sort    faultSort
	message string
}

type faultSort int

const (
	noFault faultSort = iota
	hung
	flooded
	crashed
	nonsense
)

// Command is the lexer that a program is. See [process.Run] for its arguments.
func Command(d *core.Dialect, args []string) Lexer {
	extension, format := ".txt", articleOf(d).format
	if len(d.Extensions) > 0 {
		extension = d.Extensions[0]
	}
	return func(ctx context.Context, input string) (Output, error) {
		result, err := process.Run(ctx, args, input, extension)
		if err != nil {
			return Output{}, err
		}
		var out Output
		switch {
		case result.Flooded:
			out.fault = fault{flooded, fmt.Sprintf("the lexer printed more than the output limit of %d MiB", process.OutputLimit>>20)}
		case result.Status < 0:
			out.fault = fault{crashed, "the lexer crashed: " + result.State}
		default:
			out = parseOutput(result.Stdout, format)
		}
		if result.Status != 0 {
			out.exit = result.State
		}
		out.Stderr = result.Stderr
		return out, nil
	}
}

// Func is the lexer that a Go function is. A panic counts as a crash. A call
// that hangs cannot be ended, and is left running.
func Func(lex func(input string) []Token) Lexer {
	return func(ctx context.Context, input string) (Output, error) {
		done := make(chan Output, 1)
		go func() {
			defer func() {
				if cause := recover(); cause != nil {
					done <- Output{fault: fault{crashed, fmt.Sprint("the lexer panicked: ", cause)}}
				}
			}()
			done <- Output{Tokens: lex(input)}
		}()
		select {
		case out := <-done:
			return out, nil
		case <-ctx.Done():
			return Output{}, nil
		}
	}
}
