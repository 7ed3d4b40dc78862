package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"strings"
	"time"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/tools/corpus"
	"github.com/lexall/lexall/langs"
)

// Short passes give many pairs, and some that nothing interrupts.
const textSize = 128 << 10

// work answers each line "DIALECT DESIGN" with the seconds that one pass took.
func work(requests io.Reader, answers io.Writer) (err error) {
	var prepared string
	var dialect *core.Dialect
	var src *core.Source
	batch := make([]core.Token, 8192)
	for lines := bufio.NewScanner(requests); lines.Scan(); {
		if lines.Text() != prepared {
			prepared = lines.Text()
			name, design, _ := strings.Cut(prepared, " ")
			if dialect, err = langs.Open(name, core.Design(design)); err != nil {
				return err
			}
			if src, err = corpus.Generate(dialect, textSize, 1); err != nil {
				return err
			}
		}
		start := time.Now()
		lexer := dialect.New(src, core.Options{})
		for batch[core.Fill(lexer, batch)-1].Kind != core.KindEOF {
		}
		fmt.Fprintln(answers, time.Since(start).Seconds())
	}
	return nil
}

// A worker is a process that runs work.
type worker struct {
	process  *exec.Cmd
	requests io.WriteCloser
	answers  *bufio.Reader
}

func startWorker(program string) (*worker, error) {
	process := exec.Command(program, "-worker")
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

func (w *worker) pass(dialect string, design core.Design) (seconds float64, err error) {
	if _, err = fmt.Fprintln(w.requests, dialect, design); err == nil {
		_, err = fmt.Fscanln(w.answers, &seconds)
	}
	return seconds, err
}

// stop has nothing to report: a worker that failed has already failed a pass.
func (w *worker) stop() {
	w.requests.Close()
	w.process.Wait()
}
