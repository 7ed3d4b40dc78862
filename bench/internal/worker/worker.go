// Package worker times a lexer a pass at a time, in this process or in another.
//
// A worker process lexes its texts once for each line that it reads, and answers
// "TOKENS CHECKSUM NANOSECONDS". peers/harness.c is the same in C.
package worker

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime"
	"time"

	"golang.org/x/sys/unix"
)

// A Finding sums up the tokens of some texts, without trivia or EOF.
type Finding struct {
	Tokens   int
	Checksum uint32 // of their bounds
}

// A Pass lexes all the texts once.
type Pass func() (Finding, time.Duration, error)

// Timed makes the pass of a lexer. lex stores the tokens of one text, and gives
// their number; bounds reads a token once the clock has stopped.
func Timed[Text, Token any](texts []Text, room int, lex func(Text, []Token) (int, error), bounds func(Token) (start, end int)) Pass {
	tokens := make([]Token, room)
	return func() (found Finding, took time.Duration, err error) {
		before := cpuTime()
		for _, text := range texts {
			count, err := lex(text, tokens[found.Tokens:])
			if err != nil {
				return found, 0, err
			}
			found.Tokens += count
		}
		took = cpuTime() - before
		for _, token := range tokens[:found.Tokens] {
			start, end := bounds(token)
			found.Checksum = (found.Checksum*31+uint32(start))*31 + uint32(end)
		}
		return found, took, nil
	}
}

// cpuTime, unlike the wall clock, stands still while other programs run.
func cpuTime() time.Duration {
	var now unix.Timespec
	if err := unix.ClockGettime(unix.CLOCK_PROCESS_CPUTIME_ID, &now); err != nil {
		panic(err)
	}
	return time.Duration(now.Nano())
}

// Serve makes this process a worker.
func Serve(pass Pass) error {
	runtime.GOMAXPROCS(1) // a garbage collector gets no core of its own
	for requests := bufio.NewScanner(os.Stdin); requests.Scan(); {
		found, took, err := pass()
		if err != nil {
			return err
		}
		fmt.Println(found.Tokens, found.Checksum, took.Nanoseconds())
	}
	return nil
}

// A Process is a running worker.
type Process struct {
	command  *exec.Cmd
	requests io.WriteCloser
	answers  *bufio.Reader
}

// Start runs a command that calls [Serve].
func Start(command *exec.Cmd) (*Process, error) {
	command.Stderr = os.Stderr
	requests, err := command.StdinPipe()
	if err != nil {
		return nil, err
	}
	answers, err := command.StdoutPipe()
	if err != nil {
		return nil, err
	}
	return &Process{command, requests, bufio.NewReader(answers)}, command.Start()
}

// Pass is a [Pass].
func (p *Process) Pass() (found Finding, took time.Duration, err error) {
	if _, err = fmt.Fprintln(p.requests); err == nil {
		_, err = fmt.Fscanln(p.answers, &found.Tokens, &found.Checksum, &took)
	}
	return found, took, err
}

// Stop has nothing to report: a worker that failed has already failed a pass.
func (p *Process) Stop() {
	p.requests.Close()
	p.command.Wait()
}
