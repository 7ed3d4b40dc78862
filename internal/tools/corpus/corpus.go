// Package corpus makes up text for benchmarks: shaped like a program, free of
// lexical errors, and not repeating. One small file repeated flatters a lexer,
// because the branch predictor learns it.
package corpus

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/dialects"
)

// Generate gives at least size bytes in the dialect, and stops at the end of
// the definition or token that reaches it. The same seed gives the same text.
//
// A dialect that has no shape gets a series of random tokens. That has errors
// only if some token of the grammar runs into whichever comes after it, or
// if it has an unclosed mode that cannot be left.
func Generate(dialect *core.Dialect, size int, seed uint64) (*core.Source, error) {
	if size > core.MaxSourceSize {
		return nil, fmt.Errorf("a text of %d bytes is %w", size, core.ErrTooLarge)
	}
	random := rand.New(rand.NewPCG(seed, 0))
	if shape := dialects.Of(dialect).Shape; shape != nil {
		return writeText(newExpander(shape, random).writeUnit, size)
	}
	writer, err := newTokenWriter(dialect, random)
	if err != nil {
		return nil, err
	}
	return writeText(writer.writeUnit, size)
}

func writeText(writeUnit func(*strings.Builder), size int) (*core.Source, error) {
	var text strings.Builder
	for text.Len() < size {
		writeUnit(&text)
	}
	return core.NewSource("<generated>", text.String())
}
