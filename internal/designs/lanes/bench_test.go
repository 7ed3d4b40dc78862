package lanes

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/tools/corpus"
)

// BenchmarkPaths sets the paths of this processor against each other.
func BenchmarkPaths(b *testing.B) {
	for _, d := range dialects {
		src, err := corpus.Generate(d, 8e6, 1)
		require.NoError(b, err)
		m, tokens := machineFor(b, d), make([]core.Token, 1024)
		for _, m.path = range supportedPaths() {
			b.Run(d.Name+"/"+m.path.name, func(b *testing.B) {
				b.SetBytes(int64(len(src.Text())))
				for b.Loop() {
					lexer := m.New(src, core.Options{})
					for tokens[core.Fill(lexer, tokens)-1].Kind != core.KindEOF {
					}
				}
			})
		}
	}
}
