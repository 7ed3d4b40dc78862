package langs

import (
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/grammar"
)

// Designs lists the designs that d can run under.
func Designs(d *core.Dialect) []core.Design {
	var designs []core.Design
	original := builtIn(d)
	if original != nil {
		designs = append(designs, core.DesignArticle)
	}
	designs = append(designs, core.DesignList, core.DesignLongest, core.DesignTable)
	if original != nil && switchLexers[d.Name] != nil {
		designs = append(designs, core.DesignSwitch)
	}
	return append(designs, core.DesignLanes)
}

// WithDesign gives d under another design. The empty design leaves it as it is.
// Each call compiles afresh, so keep the result; it is safe for concurrent use.
func WithDesign(d *core.Dialect, design core.Design) (*core.Dialect, error) {
	if design == "" || design == d.Design {
		return d, nil
	}
	changed := *d
	changed.Design, changed.Fallback = design, ""
	switch original := builtIn(d); {
	case original != nil && design == core.DesignArticle:
		changed.New = original.New
	case original != nil && design == core.DesignSwitch && switchLexers[d.Name] != nil:
		changed.New = switchLexers[d.Name]
	default:
		return grammar.Rebuild(d, design)
	}
	return &changed, nil
}

// builtIn finds the built-in dialect that d is a design of. A rule file may have
// the same name and text, yet number its kinds otherwise, so the test is whether
// they share one table of kinds.
func builtIn(d *core.Dialect) *core.Dialect {
	for _, original := range All() {
		if len(d.Kinds) > 0 && &d.Kinds[0] == &original.Kinds[0] {
			return original
		}
	}
	return nil
}
