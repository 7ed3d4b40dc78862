package playground

import (
	"context"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/dialects"
	"github.com/lexall/lexall/langs"
)

type catalog struct {
	Dialects        []catalogEntry `json:"dialects"`
	RuleFileDesigns []core.Design  `json:"ruleFileDesigns"`
}

type catalogEntry struct {
	Name    string        `json:"name"`
	Designs []core.Design `json:"designs"` // the default first
	Example string        `json:"example"`
	Rules   string        `json:"rules"`
}

func listDialects(context.Context, request) (any, error) {
	// The table design leads, as it is traced and follows the drawn automaton.
	all := catalog{RuleFileDesigns: []core.Design{core.DesignTable, core.DesignList, core.DesignLongest, core.DesignLanes}}
	for _, entry := range dialects.All {
		d := entry.Dialect
		all.Dialects = append(all.Dialects, catalogEntry{d.Name, langs.Designs(d), entry.Opening, d.Rules})
	}
	return all, nil
}
