// Package compare lexes one text under several dialects, and lines the tokens up
// by their place in the source.
//
// The text is cut wherever any dialect cuts it, and each piece is a row. A token
// that other dialects split therefore reaches over several rows.
package compare

import (
	"iter"
	"slices"

	"github.com/lexall/lexall/core"
)

// A Comparison is a text, the dialects to lex it under, and the rows wanted.
type Comparison struct {
	Source   *core.Source
	Dialects []*core.Dialect // at least one

	Trivia          bool // keep white space, and comments on which all agree
	OnlyDifferences bool
}

// A Row is a piece of the text that no dialect cuts.
type Row struct {
	core.Span
	Position   core.Position
	Tokens     []core.Token // by dialect: the token that covers the piece
	Difference Difference
}

// A Difference says how the dialects disagree about a row.
type Difference string

// The differences. A row that has both is a Cut.
const (
	Same  Difference = "same"
	Cut   Difference = "cut"   // the tokens have different bounds
	Class Difference = "class" // the same bounds, but different classes
)

// Rows yields the wanted rows in order, lexing as it goes. EOF has no row.
func (c Comparison) Rows() iter.Seq[Row] {
	return func(yield func(Row) bool) {
		lexers := make([]core.Lexer, len(c.Dialects))
		for i, dialect := range c.Dialects {
			lexers[i] = dialect.New(c.Source, core.Options{Trivia: true})
		}
		tokens := make([]core.Token, len(lexers))
		var position core.Position
		for start, size := c.Source.Start(), int32(len(c.Source.Text())); start < size; {
			end := size
			for i, lexer := range lexers {
				if tokens[i].End <= start {
					tokens[i] = lexer.Next()
				}
				end = min(end, tokens[i].End)
			}
			position = c.Source.PositionAfter(position, start)
			row := Row{core.Span{Start: start, End: end}, position, slices.Clone(tokens), c.difference(tokens)}
			if c.wants(row) && !yield(row) {
				return
			}
			start = end
		}
	}
}

func (c Comparison) class(column int, token core.Token) core.Class {
	return c.Dialects[column].Kinds[token.Kind].Class
}

func (c Comparison) difference(tokens []core.Token) Difference {
	difference := Same
	for i, token := range tokens {
		if token.Span != tokens[0].Span {
			return Cut
		}
		if c.class(i, token) != c.class(0, tokens[0]) {
			difference = Class
		}
	}
	return difference
}

// wants goes by class, not by Dialect.IsTrivia, or one dialect that keeps its
// trivia would bring back a row for every blank.
func (c Comparison) wants(row Row) bool {
	if row.Difference != Same {
		return true
	}
	class := c.class(0, row.Tokens[0])
	return !c.OnlyDifferences && (c.Trivia || class != core.ClassWhitespace && class != core.ClassComment)
}

// Starts reports whether the token in a column begins in this row.
func (r Row) Starts(column int) bool { return r.Tokens[column].Start == r.Start }

// Ends reports whether the token in a column ends in this row.
func (r Row) Ends(column int) bool { return r.Tokens[column].End == r.End }

func (c Comparison) names() []string {
	names := make([]string, len(c.Dialects))
	for i, dialect := range c.Dialects {
		names[i] = dialect.Name
	}
	return names
}
