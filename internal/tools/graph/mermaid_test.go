package graph_test

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/rules"
	"github.com/lexall/lexall/internal/tools/graph"
)

func TestMermaidLimitCountsTheStartArrow(t *testing.T) {
	limitOf := func(pattern string) string {
		src, err := core.NewSource("pattern", pattern)
		require.NoError(t, err)
		g, err := rules.CompilePattern(src)
		require.NoError(t, err)
		diagram, err := graph.New(g, "minimal", false)
		require.NoError(t, err)
		return diagram.MermaidLimit()
	}
	assert.Empty(t, limitOf("a{499}"))
	assert.Contains(t, limitOf("a{500}"), "has 501 edges")
}
