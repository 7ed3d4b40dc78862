package brischeme

import "github.com/lexall/lexall/core"

// The kinds of Brischeme token, besides [core.KindEOF] and [core.KindError].
const (
	Whitespace = core.FirstKind + iota
	Ident
	Num
	Bool
	LParen
	RParen
	Define
	Lambda

	Plus
	Minus
	Times
	Divide
	Eq
	Less
	If
	And
	Or
	Not
)

// The codes of Brischeme errors, besides [core.UnexpectedCharacter].
const (
	MalformedBoolean = core.FirstCode + iota
)

var kinds = core.KindTable([]core.KindInfo{
	Whitespace: {Name: "Whitespace", Class: core.ClassWhitespace},
	Ident:      {Name: "Ident", Class: core.ClassIdentifier},
	Num:        {Name: "Num", Class: core.ClassNumber},
	Bool:       {Name: "Bool", Class: core.ClassLiteral},
	LParen:     {Name: "LParen", Class: core.ClassPunctuation},
	RParen:     {Name: "RParen", Class: core.ClassPunctuation},
	Define:     {Name: "Define", Class: core.ClassKeyword},
	Lambda:     {Name: "Lambda", Class: core.ClassKeyword},
	Plus:       {Name: "Plus", Class: core.ClassOperator},
	Minus:      {Name: "Minus", Class: core.ClassOperator},
	Times:      {Name: "Times", Class: core.ClassOperator},
	Divide:     {Name: "Divide", Class: core.ClassOperator},
	Eq:         {Name: "Eq", Class: core.ClassOperator},
	Less:       {Name: "Less", Class: core.ClassOperator},
	If:         {Name: "If", Class: core.ClassOperator},
	And:        {Name: "And", Class: core.ClassOperator},
	Or:         {Name: "Or", Class: core.ClassOperator},
	Not:        {Name: "Not", Class: core.ClassOperator},
})

var codes = core.CodeTable([]core.CodeInfo{
	MalformedBoolean: {Name: "malformed-boolean", Message: "expected 't' or 'f' after '#'"},
})
