# The tokens of COOL, from section 10 of "The Cool Reference Manual" by Alex Aiken.
dialect cool
extension .cl

define tail   /[A-Za-z0-9_]*/
define opened /"([^"\\\n\x00]|\\[^\x00])*/
define loose  /"([^"\\\n]|\\(?s:.))*/

Whitespace    whitespace   /[ \t\n\v\f\r]+/
Comment       comment      /--[^\n]*/
Comment       comment      nested "(*" "*)"
error unmatched-comment-end "*)" "this closes no comment"

Class         keyword      "class"i
Else          keyword      "else"i
Fi            keyword      "fi"i
If            keyword      "if"i
In            keyword      "in"i
Inherits      keyword      "inherits"i
Isvoid        keyword      "isvoid"i
Let           keyword      "let"i
Loop          keyword      "loop"i
Pool          keyword      "pool"i
Then          keyword      "then"i
While         keyword      "while"i
Case          keyword      "case"i
Esac          keyword      "esac"i
New           keyword      "new"i
Of            keyword      "of"i
Not           keyword      "not"i

# true and false must start in lower case. TypeId comes first, and takes True.
TypeId        identifier   /[A-Z]{tail}/
BoolConst     literal      "true"i
BoolConst     literal      "false"i
ObjectId      identifier   /[a-z]{tail}/
IntConst      number       /[0-9]+/

StrConst      string       /{opened}"/
error null-in-string       /{loose}"/   "this string holds a NUL character"
error unterminated-string  /{loose}\\?/ "this string is not closed on its line"

# Each pair stands before its first character, so that the list design agrees.
Assign        operator     "<-"
LessEqual     operator     "<="
Less          operator     "<"
Darrow        operator     "=>"
Equal         operator     "="
Plus          operator     "+"
Minus         operator     "-"
Star          operator     "*"
Slash         operator     "/"
Tilde         operator     "~"
At            operator     "@"
LeftParen     punctuation  "("
RightParen    punctuation  ")"
LeftBrace     punctuation  "{"
RightBrace    punctuation  "}"
Colon         punctuation  ":"
Semicolon     punctuation  ";"
Comma         punctuation  ","
Dot           punctuation  "."
