package playground

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/rules"
	"github.com/lexall/lexall/internal/tools/analysis"
	"github.com/lexall/lexall/internal/tools/graph"
	"github.com/lexall/lexall/internal/tools/graph/graphviz"
)

const (
	maxUnfoldedStates = 25 // past this, reserved words would drown the rest
	maxDrawnStates    = 150
	maxListedStates   = 1000
)

type review struct {
	Compiles  bool           `json:"compiles"`
	Problems  []problem      `json:"problems"`
	Automaton *graph.Diagram `json:"automaton,omitempty"`
}

func reviewRules(_ context.Context, req request) (any, error) {
	src, err := req.ruleFile()
	if err != nil {
		return nil, err
	}
	doc := newDocument(src)
	g, err := rules.Compile(src)
	if err != nil {
		return review{Problems: []problem{doc.problem(err)}}, nil
	}
	problems := []problem{}
	diagram, diagramErr := overview(g)
	findings, lintErr := analysis.Lint(g)
	for _, limit := range []error{diagramErr, lintErr} {
		if limit != nil { // the rules still lex
			problems = append(problems, problem{place: doc.place(core.Span{}), Message: limit.Error(), Note: true})
		}
	}
	for _, finding := range findings {
		var at core.Span
		if i := slices.IndexFunc(g.Rules, func(r rules.Rule) bool { return src.Position(r.Span.Start).Line == finding.Line }); i >= 0 {
			at = g.Rules[i].Span
		}
		problems = append(problems, problem{place: doc.place(at), Code: finding.Code, Message: finding.Message, Note: finding.Severity == "note"})
	}
	return review{true, problems, diagram}, nil
}

// A drawing has a note in place of SVG if it could not be made.
type drawing struct {
	SVG  string `json:"svg,omitempty"`
	Note string `json:"note,omitempty"`
}

// drawRules is apart from reviewRules, so that findings need not wait for Graphviz.
func drawRules(ctx context.Context, req request) (any, error) {
	src, err := req.ruleFile()
	if err != nil {
		return nil, err
	}
	g, err := rules.Compile(src)
	if err != nil {
		return nil, err
	}
	diagram, err := overview(g)
	if err != nil {
		return nil, err
	}
	if len(diagram.States) > maxDrawnStates {
		return drawing{Note: fmt.Sprintf("Not drawn: the limit is %d states.", maxDrawnStates)}, nil
	}
	ctx, cancel := context.WithTimeout(ctx, workTimeout/2) // leaves time to say why
	defer cancel()
	svg, err := graphviz.SVG(ctx, diagram)
	if errors.Is(err, graphviz.ErrMissing) {
		return drawing{Note: "Install Graphviz on the server to see this drawn."}, nil
	} else if err != nil {
		return drawing{Note: "Not drawn: " + err.Error()}, nil
	}
	return drawing{SVG: svg}, nil
}

func overview(g *rules.Grammar) (*graph.Diagram, error) {
	return minimalDiagram(g, stateCount(g) > maxUnfoldedStates)
}

func minimalDiagram(g *rules.Grammar, fold bool) (*graph.Diagram, error) {
	if stateCount(g) > maxListedStates {
		return nil, fmt.Errorf("the automaton has %d states, and the page shows at most %d", stateCount(g), maxListedStates)
	}
	return graph.New(g, graph.Minimal, fold)
}

// stateCount leaves out the dead state, as diagrams do.
func stateCount(g *rules.Grammar) int { return len(g.Minimal.Next) - 1 }
