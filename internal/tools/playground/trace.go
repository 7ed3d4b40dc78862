package playground

import (
	"context"
	"fmt"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/rules"
	"github.com/lexall/lexall/internal/tools/graph"
	"github.com/lexall/lexall/internal/tools/trace"
)

const maxSteps = 20_000

type recording struct {
	Steps     []step         `json:"steps"`
	Automaton *graph.Diagram `json:"automaton,omitempty"` // in the table design
	Note      string         `json:"note,omitempty"`      // why something is missing
}

type step struct {
	span
	Event    core.Event `json:"event"`
	Name     string     `json:"name"`
	OK       bool       `json:"ok"`
	State    int        `json:"state,omitempty"`
	Examined int        `json:"examined"`
}

func traceText(ctx context.Context, req request) (any, error) {
	d, src, err := req.open()
	if err != nil {
		return nil, err
	}
	doc := newDocument(src)
	tokens, err := doc.tokens(ctx, d)
	if err != nil {
		return nil, err
	}
	if !d.Design.Traced() {
		note := fmt.Sprintf("The %s design is not traced. Choose %s, which runs the same automaton.", d.Design, core.DesignTable)
		return lexing{tokens, &recording{Steps: []step{}, Note: note}}, nil
	}
	recorded, cut, err := doc.record(ctx, d, req.Trivia, maxSteps)
	if cut {
		recorded.Note = fmt.Sprintf("The trace stops at the limit of %d steps. Shorten the text, or use lexall trace.", maxSteps)
	}
	return lexing{tokens, &recorded}, err
}

// record takes at most limit steps, and tells whether there were more.
func (doc document) record(ctx context.Context, d *core.Dialect, trivia bool, limit int) (r recording, cut bool, err error) {
	if d.Design == core.DesignTable {
		g, err := rules.Of(d)
		if err != nil {
			return r, false, err
		}
		if r.Automaton, err = minimalDiagram(g, false); err != nil {
			r.Note = err.Error()
		}
	}
	for s := range trace.Steps(d, doc.Source, trivia) {
		if cut = len(r.Steps) == limit; cut || ctx.Err() != nil {
			break
		}
		r.Steps = append(r.Steps, step{doc.span(s.Span), s.Event, s.Name, s.OK, s.State, s.Examined})
	}
	return r, cut, ctx.Err()
}
