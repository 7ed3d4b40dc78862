package playground

import (
	"context"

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
	Cells      []*token           `json:"cells"` // by dialect; nil where the token above goes on
}

// compareText compares the built-in dialects, and the rule file if it is in use.
func compareText(ctx context.Context, req request) (any, error) {
	chosen, src, err := req.open()
	if err != nil {
		return nil, err
	}
	dialects := langs.All()
	if req.Lang == "" {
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
