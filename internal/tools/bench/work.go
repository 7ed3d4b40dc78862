package bench

import (
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/tools/trace"
)

// Work is what a traced design did, which is the same on every machine.
type Work struct {
	ExaminedPerChar float64 `json:"examined_per_char"`
	// TriedPerToken counts trivia as tokens, since rules are tried for it too.
	TriedPerToken float64 `json:"rules_tried_per_token"`
	BackUps       int     `json:"backups"`
}

// countWork is nil for a design that is not traced. src must not be empty.
func countWork(dialect *core.Dialect, src *core.Source) *Work {
	if !dialect.Design.Traced() {
		return nil
	}
	var work trace.Work
	var triedBeforeEOF, tokens int
	for step := range trace.Steps(dialect, src, true) {
		work.Count(step.Step)
		if step.EndsToken() && step.Token.Kind != core.KindEOF {
			tokens++
			triedBeforeEOF = work.Tried
		}
	}
	characters := utf8.RuneCountInString(src.Text()[src.Start():])
	return &Work{
		ExaminedPerChar: float64(work.Examined) / float64(characters),
		TriedPerToken:   float64(triedBeforeEOF) / float64(tokens),
		BackUps:         work.BackUps,
	}
}
