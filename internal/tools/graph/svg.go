package graph

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"strings"
)

// ErrNoGraphviz is why [Diagram.SVG] fails where dot is not installed.
var ErrNoGraphviz = errors.New("SVG needs Graphviz's dot, which is not on the PATH: install Graphviz, or ask for DOT or Mermaid")

// Graphviz's time grows steeply, and nobody could read the result.
const maxDrawnEdges = 1000

// SVG draws the diagram with Graphviz's dot, which is stopped if ctx ends.
func (d *Diagram) SVG(ctx context.Context) (string, error) {
	if len(d.Edges) > maxDrawnEdges {
		return "", fmt.Errorf("%d edges are past the limit of %d for SVG: fold the keywords, or ask for DOT", len(d.Edges), maxDrawnEdges)
	}
	var svg, complaint strings.Builder
	dot := exec.CommandContext(ctx, "dot", "-Tsvg")
	dot.Stdin, dot.Stdout, dot.Stderr = strings.NewReader(d.DOT()), &svg, &complaint
	switch err := dot.Run(); {
	case err == nil:
		return svg.String(), nil
	case errors.Is(err, exec.ErrNotFound):
		return "", ErrNoGraphviz
	case ctx.Err() != nil:
		return "", fmt.Errorf("dot was stopped: %w", ctx.Err())
	default:
		return "", fmt.Errorf("dot failed (%v): %s", err, strings.TrimSpace(complaint.String()))
	}
}
