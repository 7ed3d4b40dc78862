# The tokens of Go, from "Lexical elements" in The Go Programming Language
# Specification, without the semicolons that line ends imply.
dialect go
extension .go

define decimals  /[0-9](_?[0-9])*/
define hex       /[0-9a-fA-F]/
define hexes     /{hex}(_?{hex})*/
define integer   /0|[1-9](_?[0-9])*|0[bB](_?[01])+|0[oO]?(_?[0-7])+|0[xX]_?{hexes}/
define exponent  /[eE][+-]?{decimals}/
define decimal   /{decimals}\.{decimals}?{exponent}?|{decimals}{exponent}|\.{decimals}{exponent}?/
define float     /{decimal}|0[xX](_?{hexes}(\.{hexes}?)?|\.{hexes})[pP][+-]?{decimals}/
define escape    /\\([abfnrtv\\]|[0-3][0-7]{2}|x{hex}{2}|u{hex}{4}|U{hex}{8})/
define opened    /\/\*([^*]|\*+[^*\/])*/

Whitespace    whitespace   /[ \t\r\n]+/
Comment       comment      /\/\/[^\n]*|{opened}\*+\//
error unterminated-comment /{opened}\**/ "this comment is never closed"

Break         keyword      "break"
Case          keyword      "case"
Chan          keyword      "chan"
Const         keyword      "const"
Continue      keyword      "continue"
Default       keyword      "default"
Defer         keyword      "defer"
Else          keyword      "else"
Fallthrough   keyword      "fallthrough"
For           keyword      "for"
Func          keyword      "func"
Go            keyword      "go"
Goto          keyword      "goto"
If            keyword      "if"
Import        keyword      "import"
Interface     keyword      "interface"
Map           keyword      "map"
Package       keyword      "package"
Range         keyword      "range"
Return        keyword      "return"
Select        keyword      "select"
Struct        keyword      "struct"
Switch        keyword      "switch"
Type          keyword      "type"
Var           keyword      "var"
Identifier    identifier   /[\p{L}_][\p{L}\p{Nd}_]*/

Imaginary     number       /({decimals}|{integer}|{float})i/
Float         number       /{float}/
Int           number       /{integer}/
Rune          literal      /'([^'\\\n]|{escape}|\\')'/
String        string       /"([^"\\\n]|{escape}|\\")*"|`[^`]*`/

# These are looser than the rules above, so they win only where those fail.
error malformed-number     /0[xX][0-9a-fA-F_]*|(0[bBoO]|[0-9])[0-9_]*/ "this number has a wrong digit or a stray _"
error malformed-rune       /'([^'\\\n]|\\.)*'?/ "a rune is one character or escape between single quotes"
error malformed-string     /"([^"\\\n]|\\.)*"/ "this string has a bad escape"
error unterminated-string  /"([^"\\\n]|\\.)*\\?|`[^`]*/ "this string is never closed"

# Each operator stands before those that it starts with, so that the list design agrees.
ShiftLeftAssign   operator     "<<="
ShiftLeft         operator     "<<"
LessEqual         operator     "<="
Arrow             operator     "<-"
Less              operator     "<"
ShiftRightAssign  operator     ">>="
ShiftRight        operator     ">>"
GreaterEqual      operator     ">="
Greater           operator     ">"
AndNotAssign      operator     "&^="
AndNot            operator     "&^"
AndAnd            operator     "&&"
AndAssign         operator     "&="
And               operator     "&"
OrOr              operator     "||"
OrAssign          operator     "|="
Or                operator     "|"
XorAssign         operator     "^="
Xor               operator     "^"
PlusPlus          operator     "++"
PlusAssign        operator     "+="
Plus              operator     "+"
MinusMinus        operator     "--"
MinusAssign       operator     "-="
Minus             operator     "-"
StarAssign        operator     "*="
Star              operator     "*"
SlashAssign       operator     "/="
Slash             operator     "/"
PercentAssign     operator     "%="
Percent           operator     "%"
Equal             operator     "=="
Assign            operator     "="
NotEqual          operator     "!="
Not               operator     "!"
Define            operator     ":="
Tilde             operator     "~"
Ellipsis          punctuation  "..."
Dot               punctuation  "."
Colon             punctuation  ":"
Comma             punctuation  ","
Semicolon         punctuation  ";"
LeftParen         punctuation  "("
RightParen        punctuation  ")"
LeftBracket       punctuation  "["
RightBracket      punctuation  "]"
LeftBrace         punctuation  "{"
RightBrace        punctuation  "}"
