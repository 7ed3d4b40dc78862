package main

import (
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/designs/switch/codegen"
	"github.com/lexall/lexall/internal/engine/rules"
)

type grammarGenCmd struct {
	Package string `default:"lexer" placeholder:"NAME" help:"The name of the Go package. Default: ${default}."`
	Rules   string `arg:"" help:"The path of a .lex rule file, or a dialect."`
}

func (grammarGenCmd) Help() string {
	return `The lexer is one file, and imports the standard library alone.

Example:

  lexall grammar gen --package calc calc.lex > calc/lexer.go`
}

func (c *grammarGenCmd) Run(con *console) error {
	dialect, err := con.open(c.Rules, core.DesignTable)
	if err != nil {
		return err
	}
	grammar, err := rules.Of(dialect)
	if err != nil {
		return err
	}
	source, err := codegen.Standalone(grammar, c.Package)
	if err != nil {
		return err
	}
	_, err = con.out.Write(source)
	return err
}
