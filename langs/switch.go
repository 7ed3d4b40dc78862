package langs

import (
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/generated/aspl"
	"github.com/lexall/lexall/internal/generated/brischeme"
	"github.com/lexall/lexall/internal/generated/greedy"
	"github.com/lexall/lexall/internal/generated/kaleidoscope"
	"github.com/lexall/lexall/internal/generated/qak"
)

// switchLexers holds the generated lexer of each built-in dialect, by name.
var switchLexers = map[string]func(*core.Source, core.Options) core.Lexer{
	"aspl":         aspl.New,
	"brischeme":    brischeme.New,
	"greedy":       greedy.New,
	"kaleidoscope": kaleidoscope.New,
	"qak":          qak.New,
}
