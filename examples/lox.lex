# The tokens of Lox, the language of "Crafting Interpreters" by Robert Nystrom.
dialect lox
extension .lox

Whitespace    whitespace   /[ \t\r\n]+/
Comment       comment      /\/\/[^\n]*/

And           keyword      "and"
Class         keyword      "class"
Else          keyword      "else"
False         keyword      "false"
For           keyword      "for"
Fun           keyword      "fun"
If            keyword      "if"
Nil           keyword      "nil"
Or            keyword      "or"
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
error unterminated-string  /"[^"]*/ "this string is never closed"

LeftParen     punctuation  "("
RightParen    punctuation  ")"
LeftBrace     punctuation  "{"
RightBrace    punctuation  "}"
Comma         punctuation  ","
Dot           punctuation  "."
Semicolon     punctuation  ";"

# Each pair stands before its first character, so that the list design agrees.
BangEqual     operator     "!="
Bang          operator     "!"
EqualEqual    operator     "=="
Equal         operator     "="
GreaterEqual  operator     ">="
Greater       operator     ">"
LessEqual     operator     "<="
Less          operator     "<"
Minus         operator     "-"
Plus          operator     "+"
Slash         operator     "/"
Star          operator     "*"
