package conformance

import (
	"slices"
	"sync"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/rules"
)

// empties knows which of a dialect's tokens may be empty, and how many.
type empties struct {
	dialect *core.Dialect
	file    func() *rules.File // nil if the dialect has none; few lexers need it parsed
	end     int32
	left    int
}

func newEmpties(d *core.Dialect, src *core.Source) *empties {
	const perLine = 4 // Newline, Indent, its Dedent, and an error
	size := len(src.Text())
	return &empties{d, sync.OnceValue(func() *rules.File { return ruleFile(d) }), int32(size), perLine*size + 1}
}

func ruleFile(d *core.Dialect) *rules.File {
	src, err := core.NewSource(d.Name, d.Rules)
	if err != nil {
		return nil
	}
	file, _ := rules.Parse(src)
	return file
}

// admit counts an empty token, and gives its fault, or "".
func (e *empties) admit(token core.Token) string {
	if !e.declared(token) {
		return "is empty, so lexing may never end"
	}
	if e.left--; e.left < 0 {
		return "is one empty token more than the source has lines for, so lexing may never end"
	}
	return ""
}

func (e *empties) declared(token core.Token) bool {
	file, kind, code := e.file(), e.dialect.Kinds[token.Kind].Name, e.dialect.Codes[token.Code].Name
	switch {
	case file == nil:
		return false
	case file.Indentation != nil && (slices.Contains(rules.IndentationKinds[:], kind) || code == rules.InconsistentDedent.Name):
		return true
	default:
		return code != "" && token.Start == e.end && slices.ContainsFunc(file.Modes, func(m rules.Mode) bool { return m.Unclosed.Name == code })
	}
}
