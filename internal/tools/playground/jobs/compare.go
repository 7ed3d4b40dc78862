package jobs

import (
	"context"
	"slices"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/tools/compare"
	"github.com/lexall/lexall/langs"
)

type comparison struct {
	Dialects []string `json:"dialects"`
	Rows     []row    `json:"rows"`
}

type row struct {
	place
	Difference compare.Difference `json:"difference"`
	Cells      []*token           `json:"cells"` // by dialect; nil where no token starts
}

// compareDialects compares the articles' dialects, and the chosen one if it is a rule file.
func compareDialects(ctx context.Context, req Request) (any, error) {
	chosen, src, err := req.open()
	if err != nil {
		return nil, err
	}
	dialects := langs.All()
	if !slices.ContainsFunc(dialects, func(d *core.Dialect) bool { return d.Name == req.Lang }) {
		dialects = append(dialects, chosen)
	}
	reply := comparison{Rows: []row{}}
	for _, d := range dialects {
		reply.Dialects = append(reply.Dialects, d.Name)
	}
	if req.Lang == "" {
		reply.Dialects[len(dialects)-1] += " (yours)"
	}
	doc := newDocument(src)
	for piece := range (compare.Comparison{Source: src, Dialects: dialects, Trivia: req.Trivia}).Rows() {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		cells := make([]*token, len(dialects))
		for i, d := range dialects {
			if piece.Starts(i) {
				cells[i] = new(doc.token(d, piece.Tokens[i]))
			}
		}
		reply.Rows = append(reply.Rows, row{doc.place(piece.Span), piece.Difference, cells})
	}
	return reply, nil
}
