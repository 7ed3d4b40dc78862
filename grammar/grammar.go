// Package grammar makes a dialect of a rule file, under any of the general
// designs: list, longest, table and lanes. The empty design means lanes.
//
// A rule file names its dialect and lists its rules, each a kind, a class and a
// pattern. The longest match wins, and then the earlier rule:
//
//	dialect calc
//	Space   whitespace  /[ \t\r\n]+/
//	Let     keyword     "let"
//	Name    identifier  /\p{L}+/
//
// A mistake in a rule file is a [*core.Error].
package grammar

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"os"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/designs"
	"github.com/lexall/lexall/internal/designs/lanes"
	"github.com/lexall/lexall/internal/engine/rules"
	"github.com/lexall/lexall/internal/text/input"
)

// Load reads the rule file at path, in UTF-8 or by its byte-order mark.
func Load(path string, design core.Design) (*core.Dialect, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, rules.MaxFileSize+1))
	if err != nil {
		return nil, err
	}
	if len(data) > rules.MaxFileSize {
		return nil, rules.TooLarge(path)
	}
	src, err := input.Read(path, bytes.NewReader(data), "")
	if err != nil {
		return nil, err
	}
	return Parse(src, design)
}

// Parse makes a dialect of a rule file's text. It has no values and no article
// format.
func Parse(src *core.Source, design core.Design) (*core.Dialect, error) {
	g, err := rules.Compile(src)
	if err != nil {
		return nil, err
	}
	return build(*g.Dialect(), g, design)
}

// Rebuild gives a copy of d whose lexer runs d.Rules under design. Its kinds,
// codes, values and formats stay as they are.
func Rebuild(d *core.Dialect, design core.Design) (*core.Dialect, error) {
	g, err := rules.Of(d)
	if err != nil {
		return nil, err
	}
	return build(*d, g, design)
}

func build(d core.Dialect, g *rules.Grammar, design core.Design) (*core.Dialect, error) {
	outcomes, err := g.Outcomes(&d)
	if err != nil {
		return nil, err
	}
	d.Design, d.Fallback = cmp.Or(design, core.DesignLanes), ""
	switch d.Design {
	case core.DesignList:
		list, err := designs.NewList(g, outcomes)
		if err != nil {
			return nil, err
		}
		d.New = list.New
	case core.DesignLongest:
		longest, err := designs.NewLongest(g, outcomes)
		if err != nil {
			return nil, err
		}
		d.New = longest.New
	case core.DesignTable:
		d.New = designs.NewTable(g, outcomes).New
	case core.DesignLanes:
		if machine, err := lanes.New(g, outcomes); err == nil {
			d.New = machine.New
		} else {
			d.New = designs.NewTable(g, outcomes).New
			d.Fallback = fmt.Sprintf("table does the work, as the grammar is too large for lanes: %v", err)
		}
	case core.DesignSwitch:
		return nil, fmt.Errorf("the switch design is generated code: make it for %s with \"lexall grammar gen\"", d.Name)
	case core.DesignArticle:
		return nil, fmt.Errorf("a rule file has no article design: run %s under list, longest, table or lanes", d.Name)
	default:
		return nil, fmt.Errorf("unknown design %q: choose article, list, longest, table, switch or lanes", design)
	}
	return &d, nil
}
