package qak

import "github.com/lexall/lexall/core"

// The kinds of Qak token, besides [core.KindEOF] and [core.KindError].
const (
	Whitespace = core.FirstKind + iota
	Comment
	Identifier

	BooleanLiteral
	NothingLiteral
	ByteLiteral
	ShortLiteral
	IntegerLiteral
	LongLiteral
	FloatLiteral
	DoubleLiteral
	CharacterLiteral
	StringLiteral

	Period
	Comma
	Semicolon
	Colon
	LeftParenthesis
	RightParenthesis
	LeftBracket
	RightBracket
	LeftCurly
	RightCurly

	QuestionMark
	Plus
	Minus
	Asterisk
	ForwardSlash
	Percentage
	And
	Or
	Xor
	Not
	Less
	LessEqual
	Greater
	GreaterEqual
	Assignment
	Equal
	NotEqual
)

// The codes of Qak errors, besides [core.UnexpectedCharacter].
const (
	MalformedNumber = core.FirstCode + iota
	MalformedCharacter
	UnterminatedString
)

var kinds = core.KindTable([]core.KindInfo{
	Whitespace:       {Name: "Whitespace", Class: core.ClassWhitespace},
	Comment:          {Name: "Comment", Class: core.ClassComment},
	Identifier:       {Name: "Identifier", Class: core.ClassIdentifier},
	BooleanLiteral:   {Name: "BooleanLiteral", Class: core.ClassLiteral},
	NothingLiteral:   {Name: "NothingLiteral", Class: core.ClassLiteral},
	ByteLiteral:      {Name: "ByteLiteral", Class: core.ClassNumber},
	ShortLiteral:     {Name: "ShortLiteral", Class: core.ClassNumber},
	IntegerLiteral:   {Name: "IntegerLiteral", Class: core.ClassNumber},
	LongLiteral:      {Name: "LongLiteral", Class: core.ClassNumber},
	FloatLiteral:     {Name: "FloatLiteral", Class: core.ClassNumber},
	DoubleLiteral:    {Name: "DoubleLiteral", Class: core.ClassNumber},
	CharacterLiteral: {Name: "CharacterLiteral", Class: core.ClassString},
	StringLiteral:    {Name: "StringLiteral", Class: core.ClassString},
	Period:           {Name: "Period", Class: core.ClassPunctuation},
	Comma:            {Name: "Comma", Class: core.ClassPunctuation},
	Semicolon:        {Name: "Semicolon", Class: core.ClassPunctuation},
	Colon:            {Name: "Colon", Class: core.ClassPunctuation},
	LeftParenthesis:  {Name: "LeftParenthesis", Class: core.ClassPunctuation},
	RightParenthesis: {Name: "RightParenthesis", Class: core.ClassPunctuation},
	LeftBracket:      {Name: "LeftBracket", Class: core.ClassPunctuation},
	RightBracket:     {Name: "RightBracket", Class: core.ClassPunctuation},
	LeftCurly:        {Name: "LeftCurly", Class: core.ClassPunctuation},
	RightCurly:       {Name: "RightCurly", Class: core.ClassPunctuation},
	QuestionMark:     {Name: "QuestionMark", Class: core.ClassOperator},
	Plus:             {Name: "Plus", Class: core.ClassOperator},
	Minus:            {Name: "Minus", Class: core.ClassOperator},
	Asterisk:         {Name: "Asterisk", Class: core.ClassOperator},
	ForwardSlash:     {Name: "ForwardSlash", Class: core.ClassOperator},
	Percentage:       {Name: "Percentage", Class: core.ClassOperator},
	And:              {Name: "And", Class: core.ClassOperator},
	Or:               {Name: "Or", Class: core.ClassOperator},
	Xor:              {Name: "Xor", Class: core.ClassOperator},
	Not:              {Name: "Not", Class: core.ClassOperator},
	Less:             {Name: "Less", Class: core.ClassOperator},
	LessEqual:        {Name: "LessEqual", Class: core.ClassOperator},
	Greater:          {Name: "Greater", Class: core.ClassOperator},
	GreaterEqual:     {Name: "GreaterEqual", Class: core.ClassOperator},
	Assignment:       {Name: "Assignment", Class: core.ClassOperator},
	Equal:            {Name: "Equal", Class: core.ClassOperator},
	NotEqual:         {Name: "NotEqual", Class: core.ClassOperator},
})

var codes = core.CodeTable([]core.CodeInfo{
	MalformedNumber:    {Name: "malformed-number", Message: "malformed number"},
	MalformedCharacter: {Name: "malformed-character", Message: "malformed character literal"},
	UnterminatedString: {Name: "unterminated-string", Message: "this string is never closed"},
})
