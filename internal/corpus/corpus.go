// Package corpus makes up text for benchmarks: shaped like a program, free of
// lexical errors, and not repeating. One small file repeated flatters a lexer,
// because the branch predictor learns it.
package corpus

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"github.com/lexall/lexall/core"
)

// Generate gives at least size bytes in the dialect, and stops at the end of
// the definition that reaches it. The same seed gives the same text.
func Generate(dialect *core.Dialect, size int, seed uint64) (*core.Source, error) {
	if size > core.MaxSourceSize {
		return nil, fmt.Errorf("a text of %d bytes is %w", size, core.ErrTooLarge)
	}
	own, ok := shapes[dialect.Name]
	if !ok {
		return nil, fmt.Errorf("cannot make up a text in %s: give a file", dialect.Name)
	}
	write := newExpander(own, rand.New(rand.NewPCG(seed, 0))).writeUnit

	var text strings.Builder
	for text.Len() < size {
		write(&text)
	}
	return core.NewSource("<generated>", text.String())
}
