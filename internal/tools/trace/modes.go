package trace

import (
	"strings"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
)

const (
	mainMode = "main"
	// No step shows more of the stack, or a million pushes would take quadratic time.
	maxShownModes = 16
)

// A modeStack follows the lexer's own, by its steps. The last mode is current.
type modeStack []string

func newModeStack() modeStack { return modeStack{mainMode} }

func (s *modeStack) follow(step Step) {
	if step.Event == core.EventMode {
		_, current, _ := strings.Cut(step.Name, " ")
		*s = append((*s)[:step.State-1], current)
	}
}

func (s modeStack) current() string { return s[len(s)-1] }

func (s modeStack) innermost() []string { return s[max(0, len(s)-maxShownModes):] }

// text draws as much of the stack's inner end as fits into cells.
func (s modeStack) text(cells int) string { return tail(s, " › ", cells) }

// tail joins items, and leaves out the first of them where they do not fit.
func tail(items []string, separator string, cells int) string {
	first := len(items) - 1
	used, between := display.Width(items[first]), utf8.RuneCountInString(separator)
	for ; first > 0; first-- {
		used += between + display.Width(items[first-1])
		if used > cells || first > 1 && used+1+between > cells {
			break
		}
	}
	text := display.Escape(strings.Join(items[first:], separator))
	if first > 0 {
		return "…" + separator + text
	}
	return text
}
