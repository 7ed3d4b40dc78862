# ASPL, after "Lexing ASPL" by Attila Haluska.
# Where two rules begin alike the longer stands first, as the list design needs.
dialect aspl
extension .aspl

# A block comment up to, but without, its closing stars and slash.
define opened /\/\*([^*]|\*+[^*\/])*/

Whitespace    whitespace   /[ \t\r\n]+/
Comment       comment      /\/\/[^\r\n]*/
Comment       comment      /{opened}\*+\//
error unterminated-comment /{opened}\**/ "this comment is never closed"

Class         keyword      "class"
Else          keyword      "else"
False         keyword      "false"
For           keyword      "for"
Func          keyword      "func"
If            keyword      "if"
Nil           keyword      "nil"
Print         keyword      "print"
Return        keyword      "return"
Super         keyword      "super"
This          keyword      "this"
True          keyword      "true"
Var           keyword      "var"
While         keyword      "while"

Identifier    identifier   /[A-Za-z_][A-Za-z0-9_]*/
Number        number       /[0-9]+(\.[0-9]+)?/
String        string       /"[^"]*"/
error unterminated-string /"[^"]*/ "this string is never closed"

LeftParen     punctuation  "("
RightParen    punctuation  ")"
LeftBrace     punctuation  "{"
RightBrace    punctuation  "}"
Semicolon     punctuation  ";"
Comma         punctuation  ","
Dot           punctuation  "."
Colon         punctuation  ":"

Question      operator     "?"
MinusMinus    operator     "--"
Minus         operator     "-"
PlusPlus      operator     "++"
Plus          operator     "+"
Slash         operator     "/"
Star          operator     "*"
BangEqual     operator     "!="
Bang          operator     "!"
EqualEqual    operator     "=="
Equal         operator     "="
LessEqual     operator     "<="
Less          operator     "<"
GreaterEqual  operator     ">="
Greater       operator     ">"
AndAnd        operator     "&&"
PipePipe      operator     "||"
