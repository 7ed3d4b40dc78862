package main

import (
	"context"
	"errors"
	"io"
	"maps"
	"os"
	"os/signal"
	"syscall"
	"time"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/grade"
	"github.com/lexall/lexall/internal/grade/report"
	"github.com/lexall/lexall/internal/text/display"
	"github.com/lexall/lexall/internal/text/render"
	"github.com/lexall/lexall/langs"
)

type gradeCmd struct {
	Lang   string `short:"l" required:"" placeholder:"NAME" help:"A dialect, or the path of a .lex rule file."`
	Format string `short:"f" enum:"text,json,junit,gradescope" default:"text" help:"One of ${enum}."`

	Strict      bool `help:"Also try inputs on which the dialect departs from its article."`
	StopAtError bool `help:"Let the lexer give up at the first lexical error."`
	ASCII       bool `name:"ascii" help:"Try only ASCII, for a lexer that works on bytes."`

	Weight map[string]float64 `mapsep:"," placeholder:"TOPIC=POINTS,..." help:"Points for keywords, identifiers, numbers, strings, comments, operators or errors. Default: 10 each."`
	Skip   []string           `placeholder:"TOPIC" help:"Topics to leave out of the inputs and the score."`

	Seed    uint64        `placeholder:"N" help:"Seed of the random inputs. Default: 1."`
	Timeout time.Duration `default:"5s" help:"Time limit of each run."`
	Jobs    int           `short:"j" placeholder:"N" help:"Runs at once. Default: one for each core."`

	Command []string `arg:"" help:"The lexer and its arguments, after --. An argument {} becomes the path of the input; without one, the input goes to standard input."`
}

func (*gradeCmd) Help() string {
	return `The lexer prints a JSON object with "kind" and "text" for each token, one a line, or the format of the dialect's article. This is no sandbox: the lexer runs with all your rights.

Examples:

  lexall grade --lang aspl -- python3 mylexer.py
  lexall grade --lang qak --stop-at-error --skip errors -f gradescope -- ./lexer {}`
}

func (c *gradeCmd) Run(con *console) error {
	d, err := langs.Open(c.Lang, "")
	if err != nil {
		return err
	}
	result, err := c.grade(con, d)
	if err != nil {
		return err
	}
	switch c.Format {
	case "json":
		err = render.WriteJSON(con.out, result)
	case "gradescope":
		err = render.WriteJSON(con.out, report.Gradescope(result))
	case "junit":
		err = report.WriteJUnit(con.out, result)
	default:
		_, err = io.WriteString(con.out, report.Text(result, con.colors(con.out)))
	}
	if err == nil && !result.OK {
		return statusFound
	}
	return err
}

func (c *gradeCmd) grade(con *console, d *core.Dialect) (*grade.Result, error) {
	weights := map[string]float64{}
	maps.Copy(weights, c.Weight)
	for _, topic := range c.Skip {
		weights[topic] = 0
	}
	progress := display.NewProgress(con.err, "grading")
	defer progress.Clear()
	grader, err := grade.New(d, grade.Options{
		Strict: c.Strict, StopAtError: c.StopAtError, ASCII: c.ASCII, Weights: weights,
		Seed: c.Seed, Timeout: c.Timeout, Jobs: c.Jobs, Progress: progress.Set,
	})
	if err != nil {
		return nil, err
	}
	// The lexer has a process group of its own, so only we can end it.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, hangUp)
	defer stop()
	result, err := grader.Grade(ctx, grade.Command(d, c.Command))
	if ctx.Err() != nil {
		return nil, errors.New("grading was interrupted")
	}
	return result, err
}

// hangUp is SIGHUP, which not every system's syscall package names.
const hangUp = syscall.Signal(1)
