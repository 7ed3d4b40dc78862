// Package graphviz draws a diagram by running Graphviz's dot. It is apart from
// package graph, which must work where no program can be run.
package graphviz

import (
	"context"
	"errors"
	"fmt"
	"os/exec"
	"strings"

	"github.com/lexall/lexall/internal/tools/graph"
)

// ErrMissing is why [SVG] fails where dot is not installed.
var ErrMissing = errors.New("SVG needs Graphviz's dot, which is not on the PATH: install Graphviz, or ask for DOT or Mermaid")

// SVG draws a diagram. dot is stopped if ctx ends.
func SVG(ctx context.Context, d *graph.Diagram) (string, error) {
	if len(d.Edges) > graph.MaxDrawnEdges {
		return "", fmt.Errorf("%d edges are past the limit of %d for SVG: fold the keywords, or ask for DOT", len(d.Edges), graph.MaxDrawnEdges)
	}
	return Run(ctx, d.DOT())
}

// Run turns DOT into SVG. DOT can name files to read, so it must be our own.
func Run(ctx context.Context, text string) (string, error) {
	var svg, complaint strings.Builder
	dot := exec.CommandContext(ctx, "dot", "-Tsvg")
	dot.Stdin, dot.Stdout, dot.Stderr = strings.NewReader(text), &svg, &complaint
	switch err := dot.Run(); {
	case err == nil:
		return svg.String(), nil
	case errors.Is(err, exec.ErrNotFound):
		return "", ErrMissing
	case ctx.Err() != nil:
		return "", fmt.Errorf("dot was stopped: %w", ctx.Err())
	default:
		return "", fmt.Errorf("dot failed (%v): %s", err, strings.TrimSpace(complaint.String()))
	}
}
