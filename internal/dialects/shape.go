package dialects

import (
	"maps"
	"strings"
)

// A Shape is a grammar to write benchmark text from. It gives the choices for
// each symbol, and a text is a series of the symbol "unit".
type Shape map[string][]Choice

// A Choice is text in which {name} stands for a symbol, and {indent} for a level
// of indentation for each "block" that it is in.
type Choice struct {
	Weight   int
	Template string
}

// common has the symbols that a shape does not define for itself.
var common = Shape{
	"word": oneOf(`count index total value left right node next size name item list result sum acc buffer
		offset limit width height depth key parent child first last step rate score line token state`),
	"Word": oneOf(`Count Index Total Value Left Right Node Next Size Name Item List Result Sum Acc Buffer
		Offset Limit Width Height Depth Key Parent Child First Last Step Rate Score Line Token State`),
	"letter":  oneOf("a b c i j k n x y z"),
	"foreign": oneOf("größe π 길이"),
	"name":    {{50, "{letter}"}, {1, "{foreign}"}, {89, "{word}"}, {60, "{word}{Word}"}},
	"prose":   series("{word}", " ", 9),

	"digit":   oneOf("0 1 2 3 4 5 6 7 8 9"),
	"integer": series("{digit}", "", 4),
	"decimal": oneOf("{digit}.{digit}{digit} {digit}{digit}.{digit}{digit}{digit}"),
	"boolean": oneOf("true false"),
	"atom":    {{62, "{name}"}, {8, "{decimal}"}, {7, `"{prose}"`}, {3, "{boolean}"}, {20, "{integer}"}},

	"expr":       {{9, "{atom}"}, {7, "{expr} {operator} {expr}"}, {4, "{name}({arguments})"}},
	"arguments":  series("{expr}", ", ", 3),
	"parameters": series("{name}", ", ", 3),

	"action":  {{1, "var {name} = {expr}"}, {1, "{name} = {expr}"}, {1, "{name}.{name} = {expr}"}, {1, "return {expr}"}},
	"control": oneOf("if while"),
	"block":   series("{indent}{statement}\n", "", 5),
}

func (s Shape) withCommon() Shape {
	whole := maps.Clone(common)
	maps.Copy(whole, s)
	return whole
}

// oneOf makes each word of the list a choice, all equally likely.
func oneOf(list string) []Choice {
	var choices []Choice
	for word := range strings.FieldsSeq(list) {
		choices = append(choices, Choice{1, word})
	}
	return choices
}

// series gives the choice of one to most items, all equally likely.
func series(item, separator string, most int) []Choice {
	var choices []Choice
	for more := range most {
		choices = append(choices, Choice{1, item + strings.Repeat(separator+item, more)})
	}
	return choices
}
