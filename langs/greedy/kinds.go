package greedy

import "github.com/lexall/lexall/core"

// The kinds of greedy token, besides [core.KindEOF] and [core.KindError].
const (
	Comment = core.FirstKind + iota
	Number
	String
	MoreThanOrEqual
	MoreThan
	Plus
	Minus
	Times
	Divide
	Space
	Identifier
)

// The codes of greedy errors, besides [core.UnexpectedCharacter].
const (
	UnterminatedComment = core.FirstCode + iota
	MalformedNumber
	UnterminatedString
)

var kinds = core.KindTable([]core.KindInfo{
	Comment:         {Name: "Comment", Class: core.ClassComment},
	Number:          {Name: "Number", Class: core.ClassNumber},
	String:          {Name: "String", Class: core.ClassString},
	MoreThanOrEqual: {Name: "MoreThanOrEqual", Class: core.ClassOperator},
	MoreThan:        {Name: "MoreThan", Class: core.ClassOperator},
	Plus:            {Name: "Plus", Class: core.ClassOperator},
	Minus:           {Name: "Minus", Class: core.ClassOperator},
	Times:           {Name: "Times", Class: core.ClassOperator},
	Divide:          {Name: "Divide", Class: core.ClassOperator},
	Space:           {Name: "Space", Class: core.ClassWhitespace},
	Identifier:      {Name: "Identifier", Class: core.ClassIdentifier},
})

var codes = core.CodeTable([]core.CodeInfo{
	UnterminatedComment: {Name: "unterminated-comment", Message: "this comment is never closed"},
	MalformedNumber:     {Name: "malformed-number", Message: "malformed number"},
	UnterminatedString:  {Name: "unterminated-string", Message: "this string is never closed"},
})
