package main

import (
	"io"

	"github.com/lexall/lexall/internal/text/render"
	"github.com/lexall/lexall/internal/tools/analysis"
)

type grammarDiffCmd struct {
	A      string `arg:"" help:"A dialect, or the path of a .lex rule file."`
	B      string `arg:"" help:"Another."`
	Format string `short:"f" enum:"text,json" default:"text" help:"One of: ${enum}."`
}

func (*grammarDiffCmd) Help() string {
	return `Tokens are the same if they have the same text, kind, class and error code, and
both or neither are trivia. The status is 1 if some input tells the grammars apart.

Example:

  lexall grammar diff aspl examples/lox.lex`
}

func (c *grammarDiffCmd) Run(con *console) error {
	a, err := openGrammar(c.A)
	if err != nil {
		return err
	}
	b, err := openGrammar(c.B)
	if err != nil {
		return err
	}
	difference, err := analysis.Diff(a, b)
	if err != nil {
		return err
	}
	if c.Format == "json" {
		err = render.WriteJSON(con.out, difference)
	} else {
		_, err = io.WriteString(con.out, difference.Text(c.A, c.B))
	}
	if err == nil && !difference.Equal {
		return statusFound
	}
	return err
}
