package main

type grammarCmd struct {
	Gen grammarGenCmd `cmd:"" help:"Print a Go lexer for a grammar."`
}
