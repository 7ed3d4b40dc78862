package aspl

import "github.com/lexall/lexall/core"

// The kinds of ASPL token, besides [core.KindEOF] and [core.KindError].
const (
	Whitespace = core.FirstKind + iota
	Comment
	Identifier
	Number
	String

	Class
	Else
	False
	For
	Func
	If
	Nil
	Print
	Return
	Super
	This
	True
	Var
	While

	LeftParen
	RightParen
	LeftBrace
	RightBrace
	Semicolon
	Comma
	Dot
	Colon

	Question
	Minus
	MinusMinus
	Plus
	PlusPlus
	Slash
	Star
	Bang
	BangEqual
	Equal
	EqualEqual
	Less
	LessEqual
	Greater
	GreaterEqual
	AndAnd
	PipePipe
)

// The codes of ASPL errors, besides [core.UnexpectedCharacter].
const (
	UnterminatedComment = core.FirstCode + iota
	UnterminatedString
)

var kinds = core.KindTable([]core.KindInfo{
	Whitespace:   {Name: "Whitespace", Class: core.ClassWhitespace},
	Comment:      {Name: "Comment", Class: core.ClassComment},
	Identifier:   {Name: "Identifier", Class: core.ClassIdentifier},
	Number:       {Name: "Number", Class: core.ClassNumber},
	String:       {Name: "String", Class: core.ClassString},
	Class:        {Name: "Class", Class: core.ClassKeyword},
	Else:         {Name: "Else", Class: core.ClassKeyword},
	False:        {Name: "False", Class: core.ClassKeyword},
	For:          {Name: "For", Class: core.ClassKeyword},
	Func:         {Name: "Func", Class: core.ClassKeyword},
	If:           {Name: "If", Class: core.ClassKeyword},
	Nil:          {Name: "Nil", Class: core.ClassKeyword},
	Print:        {Name: "Print", Class: core.ClassKeyword},
	Return:       {Name: "Return", Class: core.ClassKeyword},
	Super:        {Name: "Super", Class: core.ClassKeyword},
	This:         {Name: "This", Class: core.ClassKeyword},
	True:         {Name: "True", Class: core.ClassKeyword},
	Var:          {Name: "Var", Class: core.ClassKeyword},
	While:        {Name: "While", Class: core.ClassKeyword},
	LeftParen:    {Name: "LeftParen", Class: core.ClassPunctuation},
	RightParen:   {Name: "RightParen", Class: core.ClassPunctuation},
	LeftBrace:    {Name: "LeftBrace", Class: core.ClassPunctuation},
	RightBrace:   {Name: "RightBrace", Class: core.ClassPunctuation},
	Semicolon:    {Name: "Semicolon", Class: core.ClassPunctuation},
	Comma:        {Name: "Comma", Class: core.ClassPunctuation},
	Dot:          {Name: "Dot", Class: core.ClassPunctuation},
	Colon:        {Name: "Colon", Class: core.ClassPunctuation},
	Question:     {Name: "Question", Class: core.ClassOperator},
	Minus:        {Name: "Minus", Class: core.ClassOperator},
	MinusMinus:   {Name: "MinusMinus", Class: core.ClassOperator},
	Plus:         {Name: "Plus", Class: core.ClassOperator},
	PlusPlus:     {Name: "PlusPlus", Class: core.ClassOperator},
	Slash:        {Name: "Slash", Class: core.ClassOperator},
	Star:         {Name: "Star", Class: core.ClassOperator},
	Bang:         {Name: "Bang", Class: core.ClassOperator},
	BangEqual:    {Name: "BangEqual", Class: core.ClassOperator},
	Equal:        {Name: "Equal", Class: core.ClassOperator},
	EqualEqual:   {Name: "EqualEqual", Class: core.ClassOperator},
	Less:         {Name: "Less", Class: core.ClassOperator},
	LessEqual:    {Name: "LessEqual", Class: core.ClassOperator},
	Greater:      {Name: "Greater", Class: core.ClassOperator},
	GreaterEqual: {Name: "GreaterEqual", Class: core.ClassOperator},
	AndAnd:       {Name: "AndAnd", Class: core.ClassOperator},
	PipePipe:     {Name: "PipePipe", Class: core.ClassOperator},
})

var codes = core.CodeTable([]core.CodeInfo{
	UnterminatedComment: {Name: "unterminated-comment", Message: "this comment is never closed"},
	UnterminatedString:  {Name: "unterminated-string", Message: "this string is never closed"},
})
