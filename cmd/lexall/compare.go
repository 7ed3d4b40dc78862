package main

import (
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
	"github.com/lexall/lexall/internal/tools/compare"
	"github.com/lexall/lexall/langs"
)

type compareCmd struct {
	File   string      `arg:"" optional:"" help:"The file to lex; - or none is standard input."`
	Lang   []string    `short:"l" placeholder:"NAME" help:"Dialects or .lex rule files, repeated or with commas. Default: the five built in."`
	Design core.Design `short:"d" placeholder:"NAME" help:"Run every dialect under this design."`
	textFlags
	Format string `short:"f" enum:"text,markdown,json" default:"text" help:"One of: ${enum}."`
	Diff   bool   `help:"Show only the rows that differ."`
	Trivia bool   `help:"Include white space and comments on which all agree."`
}

func (*compareCmd) Help() string {
	return `Lexical errors are part of the result, so the status is 0 with them too.

Examples:

  lexall compare -e 'x1 >= 1.'
  lexall compare -l aspl,qak --diff -e 'a--b // c'`
}

func (c *compareCmd) Run(con *console) error {
	path, err := c.onePath(c.File)
	if err != nil {
		return err
	}
	var dialects []*core.Dialect
	for _, name := range namedOrAll(c.Lang) {
		d, err := langs.Open(name, c.Design)
		if err != nil {
			return err
		}
		dialects = append(dialects, d)
	}
	src, err := c.read(con, path)
	if err != nil {
		return err
	}
	comparison := compare.Comparison{Source: src, Dialects: dialects, Trivia: c.Trivia, OnlyDifferences: c.Diff}
	switch c.Format {
	case "json":
		return comparison.WriteJSON(con.out)
	case "markdown":
		return comparison.WriteMarkdown(con.out)
	default:
		return comparison.WriteText(con.out, display.Columns(con.out), con.colors(con.out))
	}
}

// namedOrAll gives names, or if there are none, those of the built-in dialects.
func namedOrAll(names []string) []string {
	if len(names) == 0 {
		for _, d := range langs.All() {
			names = append(names, d.Name)
		}
	}
	return names
}
