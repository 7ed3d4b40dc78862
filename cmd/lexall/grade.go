package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"path/filepath"
	"syscall"

	"github.com/alecthomas/kong"

	"github.com/lexall/lexall/internal/grade"
	"github.com/lexall/lexall/internal/grade/class"
	"github.com/lexall/lexall/internal/grade/report"
	"github.com/lexall/lexall/internal/text/display"
	"github.com/lexall/lexall/internal/text/render"
)

func (*gradeCmd) Help() string {
	return `By default the lexer prints a JSON object with "kind" and "text" for each token, one a line, or the format of the dialect's article. This is no sandbox: the lexer runs with all your rights.

Examples:

  lexall grade -l aspl -- python3 mylexer.py
  lexall grade -l lox --output lox -- ./your_program.sh tokenize {}
  lexall grade -l cool --reference 'solution/lexer {}' -- ./lexer {}
  lexall grade --assignment assignment.toml --class submissions -f csv`
}

var errInterrupted = errors.New("grading was interrupted")

// hangUp is SIGHUP, which not every system's syscall package names.
const hangUp = syscall.Signal(1)

func (c *gradeCmd) Run(con *console, parsed *kong.Context) error {
	if c.Assignment != "" {
		if err := c.readAssignment(parsed); err != nil {
			return err
		}
	}
	options, err := c.options(con)
	if err != nil {
		return c.namingAssignment(err)
	}
	d, err := con.open(c.Lang, "")
	if err != nil {
		return c.namingAssignment(err)
	}
	var submissions, looseFiles []string
	if c.Class != "" {
		if submissions, looseFiles, err = class.Submissions(c.Class); err != nil {
			return err
		}
	}
	for _, name := range looseFiles {
		con.warn("%s is not graded: a submission needs a folder of its own", filepath.Join(c.Class, name))
	}
	// The lexer has a process group of its own, so only we can end it.
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, hangUp)
	defer stop()
	progress := display.NewProgress(con.err, "grading")
	defer progress.Clear()
	options.Progress = progress.Set

	grader, err := grade.New(ctx, d, options)
	if err != nil {
		err = c.namingAssignment(err)
	} else {
		assignment := class.Assignment{Grader: grader, Build: c.Build, Command: c.Command, Timeout: c.Timeout}
		if c.Class != "" {
			return c.gradeClass(ctx, con, assignment, submissions, progress)
		}
		err = c.gradeOne(ctx, con, assignment, progress)
	}
	if ctx.Err() != nil {
		return errInterrupted
	}
	return err
}

func (c *gradeCmd) gradeOne(ctx context.Context, con *console, assignment class.Assignment, progress *display.Progress) error {
	result, err := assignment.Grade(ctx, "")
	if progress.Clear(); err != nil {
		return err
	}
	// What collects marks gets a score of 0 even for a lexer that is not there.
	switch {
	case c.Format == "gradescope":
		err = render.WriteJSON(con.out, report.Gradescope(result))
	case c.Format == "junit":
		err = report.WriteJUnit(con.out, result)
	case c.Format == "csv":
		here, _ := os.Getwd() // without it the row only lacks a name
		result.Submission = filepath.Base(here)
		err = report.WriteCSV(con.out, assignment.Grader.Topics(), []*grade.Result{result})
	case result.Error != "":
	case c.Format == "json":
		err = render.WriteJSON(con.out, result)
	default:
		_, err = io.WriteString(con.out, report.Text(result, con.colors(con.out)))
	}
	switch {
	case err != nil:
		return err
	case result.Error != "":
		return errors.New(result.Error)
	case !result.OK:
		return statusFound
	default:
		return nil
	}
}

// gradeClass writes the rows that are done, whatever ends the grading.
func (c *gradeCmd) gradeClass(ctx context.Context, con *console, assignment class.Assignment, names []string, progress *display.Progress) error {
	results := []*grade.Result{}
	var failure, found error
	for i, name := range names {
		result, err := assignment.Grade(ctx, filepath.Join(c.Class, name))
		progress.Clear()
		if err != nil {
			if ctx.Err() != nil {
				err = errInterrupted
			}
			failure = fmt.Errorf("%w, with %d of %s done", err, i, display.Count(len(names), "submission"))
			break
		}
		result.Submission, results = name, append(results, result)
		fmt.Fprintf(con.err, "[%d/%d] %s: %g / %g\n", i+1, len(names), display.Escape(name), result.Score, result.MaxScore)
		if !result.OK {
			found = statusFound
		}
	}
	var err error
	summaryOut := con.err
	switch c.Format {
	case "csv":
		err = report.WriteCSV(con.out, assignment.Grader.Topics(), results)
	case "json":
		err = render.WriteJSON(con.out, results)
	case "junit":
		err = report.WriteClassJUnit(con.out, results)
	default:
		_, err = io.WriteString(con.out, report.ClassText(results, con.colors(con.out)))
		summaryOut = con.out
	}
	if commonest := report.Commonest(results); commonest != "" {
		fmt.Fprint(summaryOut, "\n", commonest)
	}
	return cmp.Or(err, failure, found)
}
