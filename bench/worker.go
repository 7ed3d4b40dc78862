package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"time"

	"github.com/lexall/lexall/core"
)

// A worker is a lexer in a process of its own. For each empty line that it
// reads, it makes a pass and prints "TOKENS CHECKSUM NANOSECONDS".
type worker struct {
	process  *exec.Cmd
	requests io.WriteCloser
	answers  *bufio.Reader
}

func startWorker(program string, args ...string) (*worker, error) {
	process := exec.Command(program, args...)
	process.Stderr = os.Stderr
	requests, err := process.StdinPipe()
	if err != nil {
		return nil, err
	}
	answers, err := process.StdoutPipe()
	if err != nil {
		return nil, err
	}
	return &worker{process, requests, bufio.NewReader(answers)}, process.Start()
}

func (w *worker) pass() (found finding, took time.Duration, err error) {
	if _, err = fmt.Fprintln(w.requests); err == nil {
		_, err = fmt.Fscanln(w.answers, &found.tokens, &found.checksum, &took)
	}
	return found, took, err
}

func (w *worker) stop() {
	w.requests.Close()
	w.process.Wait()
}

// serveDesign makes this process a worker.
func serveDesign(design, path string) error {
	text, err := os.ReadFile(path)
	if err != nil {
		return err
	}
	src, err := core.NewSource(path, string(text))
	if err != nil {
		return err
	}
	lex, err := newDesign(core.Design(design))
	if err != nil {
		return err
	}
	pass := timed(lex, src)
	for requests := bufio.NewScanner(os.Stdin); requests.Scan(); {
		found, took, err := pass()
		if err != nil {
			return err
		}
		fmt.Println(found.tokens, found.checksum, took.Nanoseconds())
	}
	return nil
}

// execute runs a tool to its end.
func execute(tool string, args ...string) error {
	if output, err := exec.Command(tool, args...).CombinedOutput(); err != nil {
		return fmt.Errorf("%s: %w\n%s", tool, err, output)
	}
	return nil
}
