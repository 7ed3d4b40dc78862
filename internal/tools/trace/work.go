package trace

import "github.com/lexall/lexall/core"

// Work is what a lexer spent, which is the same on every machine.
type Work struct {
	Examined int `json:"examined"` // looks at a character
	Tried    int `json:"tried"`    // rules, matchers or transformations
	BackUps  int `json:"backups"`
}

// Count adds the next step of a trace to the work of those before it.
func (w *Work) Count(step core.Step) {
	w.Examined = step.Examined
	switch step.Event {
	case core.EventTry:
		w.Tried++
	case core.EventBackUp:
		w.BackUps++
	}
}

// Since gives the work that was done after an earlier count.
func (w Work) Since(earlier Work) Work {
	return Work{w.Examined - earlier.Examined, w.Tried - earlier.Tried, w.BackUps - earlier.BackUps}
}
