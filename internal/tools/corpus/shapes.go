package corpus

import "strings"

// common has the symbols that a shape does not define for itself.
var common = shape{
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

// shapes are by the name of the dialect.
var shapes = map[string]shape{
	"aspl": {
		"unit":      {{1, "func {name}({parameters}) {\n{block}}\n\n"}},
		"statement": {{13, "{action};"}, {3, "// {prose}"}, {4, "{control} ({expr}) {\n{block}{indent}}"}},
		"operator":  oneOf("+ - * / == != < <= > >= && ||"),
		"foreign":   oneOf("{word}"),
	},
	"brischeme": {
		"unit":       {{1, "(define {name}\n  (lambda ({parameters})\n    (if {expr} {expr} {expr})))\n\n"}},
		"expr":       {{9, "{atom}"}, {7, "({operator} {expr} {expr})"}, {4, "({name} {arguments})"}},
		"arguments":  series("{expr}", " ", 3),
		"parameters": series("{name}", " ", 3),
		"atom":       {{62, "{name}"}, {9, "#t"}, {9, "#f"}, {20, "{integer}"}},
		"operator":   oneOf("+ - * / < = and or"),
		"foreign":    oneOf("{word}"),
	},
	"greedy": {
		"unit":     {{4, "{expr}\n"}, {1, "// {prose}\n"}, {1, "/* {prose} */ {expr}\n"}},
		"expr":     {{9, "{atom}"}, {11, "{expr} {operator} {expr}"}},
		"operator": oneOf("+ - * / > >="),
	},
	"kaleidoscope": {
		"unit":     {{1, "def {name}({parameters})\n    if {expr} then {expr}\n    else {expr};\n\n"}},
		"atom":     {{62, "{name}"}, {8, "{decimal}"}, {30, "{integer}"}},
		"operator": oneOf("+ - * / %"),
	},
	"qak": {
		"unit":       {{1, "function {name}({parameters}): int32\n{block}end\n\n"}},
		"parameters": series("{name}: int32", ", ", 3),
		"statement":  {{13, "{action}"}, {3, "# {prose}"}, {4, "{control} ({expr})\n{block}{indent}end"}},
		"operator":   oneOf("+ - * / % == != < <= > >= & |"),
	},
}

// oneOf makes each word of the list a choice, all equally likely.
func oneOf(list string) []choice {
	var choices []choice
	for word := range strings.FieldsSeq(list) {
		choices = append(choices, choice{1, word})
	}
	return choices
}

// series gives the choice of one to most items, all equally likely.
func series(item, separator string, most int) []choice {
	var choices []choice
	for more := range most {
		choices = append(choices, choice{1, item + strings.Repeat(separator+item, more)})
	}
	return choices
}
