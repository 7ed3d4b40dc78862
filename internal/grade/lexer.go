package grade

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"

	"github.com/lexall/lexall/internal/grade/probe"
	"github.com/lexall/lexall/internal/grade/process"
)

// A Lexer runs the lexer under test on one input, and returns soon after ctx is
// done. An error means that grading is impossible, not that the lexer is wrong.
type Lexer func(ctx context.Context, input string) (Output, error)

// An Output is what came of one run.
type Output struct {
	stdout, stderr string
	crlf           bool   // its lines ended in CRLF, so a CR in a token tells nothing
	exit           string // how it exited, if not with status 0
	fault          fault

	tokens  []Token
	article bool // the tokens are in the words of the article's format
}

// A fault is a way to fail other than by wrong tokens.
type fault struct {
	sort    faultSort
	message string
}

type faultSort string

const (
	noFault  faultSort = ""
	hung     faultSort = "hung"
	flooded  faultSort = "flooded"
	crashed  faultSort = "crashed"
	nonsense faultSort = "nonsense"
)

func (f fault) isStuck() bool { return f.sort == hung || f.sort == flooded }

// Program is the lexer that a command is.
func (g *Grader) Program(command process.Command) Lexer {
	return func(ctx context.Context, input string) (Output, error) {
		result, err := command.Run(ctx, input, g.pathFor(input))
		if err != nil {
			return Output{}, err
		}
		return g.outputOf(result), nil
	}
}

// pathFor gives every program the same path for an input, as some print it.
func (g *Grader) pathFor(input string) string {
	extension, hash := ".txt", sha256.Sum256([]byte(input))
	if len(g.dialect.Extensions) > 0 {
		extension = g.dialect.Extensions[0]
	}
	return filepath.Join(os.TempDir(), fmt.Sprintf("lexall-grade-%s-%x", g.id, hash[:8]), "input"+extension)
}

func (g *Grader) outputOf(result process.Result) (out Output) {
	if result.Status != 0 {
		out.exit = result.State
	}
	out.stderr, _ = g.clean(result.Stderr[:min(len(result.Stderr), maxStderr)])
	switch {
	case result.Flooded:
		out.fault = fault{flooded, fmt.Sprintf("the lexer printed more than the output limit of %d MiB", process.OutputLimit>>20)}
	case result.Crashed():
		out.fault = fault{crashed, "the lexer crashed: " + result.State}
	default:
		out.stdout, out.crlf = g.clean(result.Stdout)
		g.read(&out)
	}
	return out
}

// maxStderr is what is kept of standard error: more than a message for each
// character of an input.
const maxStderr = 2 << 20

// clean makes LF of a stream's line ends, and takes out what is to be ignored.
func (g *Grader) clean(text string) (cleaned string, crlf bool) {
	text = strings.TrimPrefix(text, probe.ByteOrderMark)
	if last := strings.LastIndex(text, "\n"); last > 0 && text[last-1] == '\r' {
		text, crlf = strings.ReplaceAll(text, "\r\n", "\n"), true
	}
	if g.options.Lox {
		text = strings.Replace(text, codeCraftersGreeting, "", 1)
	}
	for _, pattern := range g.options.Ignore {
		text = remove(pattern, text)
	}
	return text, crlf
}

// remove cuts out each match. One that is a whole line takes its line end along.
func remove(pattern *regexp.Regexp, text string) string {
	var kept strings.Builder
	from := 0
	for _, match := range pattern.FindAllStringIndex(text, -1) {
		start, end := max(from, match[0]), max(from, match[1])
		if (start == 0 || text[start-1] == '\n') && end > start && text[end-1] != '\n' && strings.HasPrefix(text[end:], "\n") {
			end++
		}
		kept.WriteString(text[from:start])
		from = end
	}
	return kept.String() + text[from:]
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
			done <- Output{tokens: lex(input)}
		}()
		select {
		case out := <-done:
			return out, nil
		case <-ctx.Done():
			return Output{}, nil
		}
	}
}
