// Package compare lexes one text under several dialects or designs, and lines
// the tokens up by their place in the source.
//
// The text is cut wherever any column cuts it, and each piece is a row. A token
// that other columns split therefore reaches over several rows. An empty token
// has an empty row to itself.
package compare

import (
	"iter"
	"slices"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/engine/rules"
	"github.com/lexall/lexall/internal/tools/trace"
)

// A Comparison is a text, the dialects to lex it under, and the rows wanted.
type Comparison struct {
	Source   *core.Source
	Dialects []*core.Dialect // by column, each under its design; at least one

	// ByDesign counts each column's work, and holds columns with the same rules
	// to the same kinds.
	ByDesign bool

	Trivia          bool // keep white space, and comments on which all agree
	OnlyDifferences bool
}

// A Row is a piece of the text that no column cuts.
type Row struct {
	core.Span
	Position core.Position
	// Tokens has, by column, the token that covers the piece. In an empty row that
	// is EOF for a column that stands between two tokens.
	Tokens     []core.Token
	Difference Difference
	// Work is, by column, what was spent on the token that starts here, and on the
	// trivia left out before it. An empty token costs nothing. It is nil for a
	// column that is not counted.
	Work []*trace.Work
}

// A Difference says how the columns disagree about a row.
type Difference string

// The differences. A row that has several gets the first.
const (
	Same  Difference = "same"
	Cut   Difference = "cut"   // the tokens have different bounds
	Class Difference = "class" // the same bounds, but different classes
	Kind  Difference = "kind"  // designs of one grammar give different kinds, or error codes
)

// Rows yields the wanted rows in order, lexing as it goes. EOF has no row.
func (c Comparison) Rows() iter.Seq[Row] {
	return func(yield func(Row) bool) { c.run(yield) }
}

// run is Rows that gives each column's whole work at the end.
func (c Comparison) run(yield func(Row) bool) (totals []*trace.Work) {
	var columns []*column
	for _, dialect := range c.Dialects {
		columns = append(columns, newColumn(dialect, c.Source, c.ByDesign))
	}
	var position core.Position
	for start := c.Source.Start(); slices.ContainsFunc(columns, (*column).hasMore); {
		end := int32(len(c.Source.Text()))
		for _, column := range columns {
			end = min(end, column.token.End)
		}
		position = c.Source.PositionAfter(position, start)
		row := Row{Span: core.Span{Start: start, End: end}, Position: position}
		for _, column := range columns {
			row.Tokens = append(row.Tokens, column.tokenIn(row.Span))
		}
		row.Difference = c.difference(row.Tokens)
		// By class, or one dialect that keeps its trivia would bring back a row for every blank.
		skipped := row.Difference == Same && !c.Trivia && rules.IsBlank(c.class(0, row.Tokens[0]))
		for i, column := range columns {
			row.Work = append(row.Work, column.charge(row.Starts(i) && !skipped && start < end))
			if row.Ends(i) {
				column.advance()
			}
		}
		if wanted := row.Difference != Same || !skipped && !c.OnlyDifferences; wanted && !yield(row) {
			return nil
		}
		start = end
	}
	for _, column := range columns {
		totals = append(totals, column.work)
	}
	return totals
}

func (c Comparison) class(column int, token core.Token) core.Class {
	return c.Dialects[column].Kinds[token.Kind].Class
}

func (c Comparison) difference(tokens []core.Token) Difference {
	difference := Same
	for i, token := range tokens {
		switch {
		case token.Span != tokens[0].Span || token.Kind == core.KindEOF:
			return Cut
		case c.class(i, token) != c.class(0, tokens[0]):
			difference = Class
		case difference == Same && c.leavesItsGrammar(tokens, i):
			difference = Kind
		}
	}
	return difference
}

// leavesItsGrammar reports whether a column's token is not that of the column
// before it, though both are designs of one dialect.
func (c Comparison) leavesItsGrammar(tokens []core.Token, column int) bool {
	return c.ByDesign && column > 0 && c.Dialects[column].Rules == c.Dialects[column-1].Rules &&
		c.tokenName(column, tokens[column]) != c.tokenName(column-1, tokens[column-1])
}

// tokenName gives a token's kind, and an error's code.
func (c Comparison) tokenName(column int, token core.Token) string {
	dialect := c.Dialects[column]
	if token.Kind == core.KindError {
		return dialect.Kinds[token.Kind].Name + " (" + dialect.Codes[token.Code].Name + ")"
	}
	return dialect.Kinds[token.Kind].Name
}

// Starts reports whether a token of the column begins in this row.
func (r Row) Starts(column int) bool { return r.has(column) && r.Tokens[column].Start == r.Start }

// Ends reports whether a token of the column ends in this row.
func (r Row) Ends(column int) bool { return r.has(column) && r.Tokens[column].End == r.End }

func (r Row) has(column int) bool { return r.Tokens[column].Kind != core.KindEOF }
