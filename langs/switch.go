package langs

import "github.com/lexall/lexall/core"

// switchLexers holds the generated lexer of each built-in dialect, by name.
var switchLexers = map[string]func(*core.Source, core.Options) core.Lexer{}
