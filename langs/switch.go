package langs

import (
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/designs/switch/generated/aspl"
	"github.com/lexall/lexall/internal/designs/switch/generated/brischeme"
	"github.com/lexall/lexall/internal/designs/switch/generated/greedy"
	"github.com/lexall/lexall/internal/designs/switch/generated/kaleidoscope"
	"github.com/lexall/lexall/internal/designs/switch/generated/qak"
)

// switchLexers holds the generated lexer of each built-in dialect, by name.
var switchLexers = map[string]func(*core.Source, core.Options) core.Lexer{
	"aspl":         aspl.New,
	"brischeme":    brischeme.New,
	"greedy":       greedy.New,
	"kaleidoscope": kaleidoscope.New,
	"qak":          qak.New,
}
