package main

import (
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
	"github.com/lexall/lexall/internal/tools/playground"
	"github.com/lexall/lexall/internal/tools/trace"
	"github.com/lexall/lexall/langs"
)

type traceCmd struct {
	File string `arg:"" optional:"" help:"The file to lex; - or none is standard input."`
	dialectFlags
	textFlags
	Format string `short:"f" enum:"text,json,html" default:"text" help:"One of: ${enum}."`
	Trivia bool   `help:"Emit white space and comments, which are otherwise shown as skipped."`
	Code   bool   `help:"Show under each step the line that took it: the lexer's code, or the rule."`
}

func (*traceCmd) Help() string {
	return `The designs switch and lanes are not traced, so here a rule file's default is table.

Examples:

  lexall trace -l greedy -e '2 + num >= 5'
  lexall trace -l aspl -d table -e '1.x'
  lexall trace -f html hello.qak > trace.html`
}

func (c *traceCmd) Run(con *console) error {
	path, err := c.onePath(c.File)
	if err != nil {
		return err
	}
	d, err := c.tracedDialect(path)
	if err != nil {
		return err
	}
	src, err := c.read(con, path)
	if err != nil {
		return err
	}
	switch steps := trace.Steps(d, src, c.Trivia); c.Format {
	case "json":
		err = trace.WriteJSON(con.out, d, src, steps)
	case "html":
		err = playground.WriteTrace(con.out, d, src, c.Trivia)
	default:
		err = trace.WriteText(con.out, d, src, steps, con.traceOptions(d, c.Code))
	}
	if err != nil {
		return err
	}
	for token := range core.All(d.New(src, core.Options{})) {
		if token.Kind == core.KindError {
			return statusFound
		}
	}
	return nil
}

func (c *console) traceOptions(d *core.Dialect, code bool) trace.TextOptions {
	options := trace.TextOptions{Width: display.Columns(c.out), Color: c.colors(c.out)}
	if code {
		options.Code = trace.NewLocator(d)
	}
	return options
}

func (c *traceCmd) tracedDialect(path string) (*core.Dialect, error) {
	d, err := c.dialectFor(path)
	if err != nil {
		return nil, err
	}
	if c.Design == "" && !d.Design.Traced() {
		return langs.WithDesign(d, core.DesignTable)
	}
	return d, trace.Check(d)
}

// onePath is paths for a command that takes at most one file.
func (f *textFlags) onePath(file string) (string, error) {
	if file == "" {
		return stdinPath, nil
	}
	_, err := f.paths([]string{file})
	return file, err
}
