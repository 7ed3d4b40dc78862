package langs

import (
	"errors"

	"github.com/lexall/lexall/core"
)

// Designs lists the designs that d can run under.
func Designs(d *core.Dialect) []core.Design { return []core.Design{core.DesignArticle} }

// WithDesign gives d under another design. The empty design leaves it as it is.
func WithDesign(d *core.Dialect, design core.Design) (*core.Dialect, error) {
	if design == "" || design == d.Design {
		return d, nil
	}
	return nil, errors.ErrUnsupported
}

func load(string, core.Design) (*core.Dialect, error) { return nil, errors.ErrUnsupported }
