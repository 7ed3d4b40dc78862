// Package process runs someone's program on one input, within limits, and
// leaves nothing of it behind. It is no sandbox.
package process

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"time"
)

// OutputLimit is how many bytes one run may write to each of its two streams.
const OutputLimit = 16 << 20

const (
	placeholder = "{}"
	// drainTime bounds the wait for a pipe that an escaped child holds open.
	drainTime = 2 * time.Second
)

// A Result is how a run went.
type Result struct {
	Stdout, Stderr string
	Status         int    // the exit status, or -1 after a signal
	State          string // the same in words
	Flooded        bool   // it was ended for passing OutputLimit
}

// Run runs args with no shell, until it exits or ctx is done. The input goes to
// standard input, unless an argument is "{}" or "-flag={}": then it goes to a
// temporary file with this extension. An error means that it could not start.
func Run(ctx context.Context, args []string, input, extension string) (Result, error) {
	if !slices.ContainsFunc(args[1:], wantsPath) {
		return run(ctx, args, strings.NewReader(input))
	}
	dir, err := os.MkdirTemp("", "lexall-grade-")
	if err != nil {
		return Result{}, err
	}
	defer os.RemoveAll(dir)
	path := filepath.Join(dir, "input"+extension)
	if err := os.WriteFile(path, []byte(input), 0o600); err != nil {
		return Result{}, err
	}
	args = slices.Clone(args)
	for i, arg := range args {
		if i > 0 && wantsPath(arg) {
			args[i] = strings.TrimSuffix(arg, placeholder) + path
		}
	}
	result, err := run(ctx, args, nil)
	// A random path would make each report differ from the last.
	result.Stderr = strings.ReplaceAll(result.Stderr, path, placeholder)
	return result, err
}

// wantsPath leaves other braces alone, such as those of an inline script.
func wantsPath(arg string) bool {
	return arg == placeholder || strings.HasPrefix(arg, "-") && strings.HasSuffix(arg, "="+placeholder)
}

func run(ctx context.Context, args []string, stdin io.Reader) (Result, error) {
	ctx, stop := context.WithCancel(ctx)
	defer stop()
	stdout, err := newCapture(stop)
	if err != nil {
		return Result{}, err
	}
	stderr, err := newCapture(stop)
	if err != nil {
		stdout.finish()
		return Result{}, err
	}

	cmd := exec.Command(args[0], args[1:]...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr, cmd.WaitDelay = stdin, stdout.writer, stderr.writer, drainTime
	kill, err := startGroup(cmd)
	if err == nil {
		kill = sync.OnceFunc(kill)
		context.AfterFunc(ctx, kill)
		_ = cmd.Wait() // ProcessState tells how it ended
		kill()
	}
	result := Result{Stdout: stdout.finish(), Stderr: stderr.finish()}
	if err != nil {
		if cause := errors.Unwrap(err); cause != nil {
			err = cause
		}
		return Result{}, fmt.Errorf("cannot start %q: %w", args[0], err)
	}
	result.Status, result.State = cmd.ProcessState.ExitCode(), cmd.ProcessState.String()
	result.Flooded = max(len(result.Stdout), len(result.Stderr)) > OutputLimit
	return result, nil
}

// A capture collects one stream. The pipe is ours, not exec's, so that waiting
// for the program is not also waiting for children that it left running.
type capture struct {
	reader, writer *os.File
	text           chan string
}

func newCapture(onFlood func()) (*capture, error) {
	reader, writer, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	c := &capture{reader, writer, make(chan string, 1)}
	go func() {
		data, _ := io.ReadAll(io.LimitReader(reader, OutputLimit+1)) // fails only when finish gives up
		if len(data) > OutputLimit {
			onFlood()
		}
		c.text <- string(data)
	}()
	return c, nil
}

func (c *capture) finish() string {
	c.writer.Close()
	defer c.reader.Close()
	giveUp := time.AfterFunc(drainTime, func() { c.reader.Close() })
	defer giveUp.Stop()
	return <-c.text
}
