package main

import (
	"errors"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs"
	"github.com/lexall/lexall/langs/qak"
)

// newDesign lexes through lexall's public API.
func newDesign(design core.Design) (lexFunc, error) {
	dialect, err := langs.WithDesign(qak.Dialect, design)
	if err != nil {
		return nil, err
	}
	if dialect.Fallback != "" {
		return nil, errors.New(dialect.Fallback)
	}
	return func(src *core.Source, tokens []core.Token) (int, error) {
		withEOF := core.Fill(dialect.New(src, core.Options{}), tokens)
		return withEOF - 1, nil
	}, nil
}
