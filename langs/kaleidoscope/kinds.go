package kaleidoscope

import "github.com/lexall/lexall/core"

// The kinds of Kaleidoscope token, besides [core.KindEOF] and [core.KindError].
const (
	Whitespace = core.FirstKind + iota
	Identifier
	Number

	Definition
	External
	If
	Then
	Else

	LeftParenthesis
	RightParenthesis
	Comma
	Semicolon

	Plus
	Minus
	Times
	Divide
	Modulo
)

var kinds = core.KindTable([]core.KindInfo{
	Whitespace:       {Name: "Whitespace", Class: core.ClassWhitespace},
	Identifier:       {Name: "Identifier", Class: core.ClassIdentifier},
	Number:           {Name: "Number", Class: core.ClassNumber},
	Definition:       {Name: "Definition", Class: core.ClassKeyword},
	External:         {Name: "External", Class: core.ClassKeyword},
	If:               {Name: "If", Class: core.ClassKeyword},
	Then:             {Name: "Then", Class: core.ClassKeyword},
	Else:             {Name: "Else", Class: core.ClassKeyword},
	LeftParenthesis:  {Name: "LeftParenthesis", Class: core.ClassPunctuation},
	RightParenthesis: {Name: "RightParenthesis", Class: core.ClassPunctuation},
	Comma:            {Name: "Comma", Class: core.ClassPunctuation},
	Semicolon:        {Name: "Semicolon", Class: core.ClassPunctuation},
	Plus:             {Name: "Plus", Class: core.ClassOperator},
	Minus:            {Name: "Minus", Class: core.ClassOperator},
	Times:            {Name: "Times", Class: core.ClassOperator},
	Divide:           {Name: "Divide", Class: core.ClassOperator},
	Modulo:           {Name: "Modulo", Class: core.ClassOperator},
})
