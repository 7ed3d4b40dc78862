# Qak, after "Qak - Of characters, tokens, and streams" by Mario Zechner.
# Where two rules begin alike the longer stands first, as the list design needs.
dialect qak
extension .qak

define hex     /0x[0-9a-fA-F]+/
define decimal /[0-9]+\.[0-9]*/
define escape  /\\[^\r\n]/
define opened  /"([^"\\\r\n]|{escape})*/

Whitespace        whitespace   /[ \t\r\n]+/
Comment           comment      /(#|\/\/)[^\r\n]*/

BooleanLiteral    literal      "true"
BooleanLiteral    literal      "false"
NothingLiteral    literal      "nothing"
Identifier        identifier   /[A-Za-z_\x{C0}-\x{10FFFF}][A-Za-z0-9_\x{80}-\x{10FFFF}]*/

ShortLiteral      number       /{hex}s/
LongLiteral       number       /{hex}l/
IntegerLiteral    number       /{hex}/
error malformed-number "0x" "malformed number"

error malformed-number /{decimal}[bsl]/ "malformed number"
DoubleLiteral     number       /{decimal}d/
FloatLiteral      number       /{decimal}f?/

ByteLiteral       number       /[0-9]+b/
ShortLiteral      number       /[0-9]+s/
LongLiteral       number       /[0-9]+l/
FloatLiteral      number       /[0-9]+f/
DoubleLiteral     number       /[0-9]+d/
IntegerLiteral    number       /[0-9]+/

CharacterLiteral  string       /'([^\\\r\n]|{escape})'/
error malformed-character /'[^'\r\n]*'?/ "malformed character literal"
StringLiteral     string       /{opened}"/
error unterminated-string /{opened}\\?/ "this string is never closed"

Period            punctuation  "."
Comma             punctuation  ","
Semicolon         punctuation  ";"
Colon             punctuation  ":"
LeftParenthesis   punctuation  "("
RightParenthesis  punctuation  ")"
LeftBracket       punctuation  "["
RightBracket      punctuation  "]"
LeftCurly         punctuation  "{"
RightCurly        punctuation  "}"

QuestionMark      operator     "?"
Plus              operator     "+"
Minus             operator     "-"
Asterisk          operator     "*"
ForwardSlash      operator     "/"
Percentage        operator     "%"
And               operator     "&"
Or                operator     "|"
Xor               operator     "^"
NotEqual          operator     "!="
Not               operator     "!"
LessEqual         operator     "<="
Less              operator     "<"
GreaterEqual      operator     ">="
Greater           operator     ">"
Equal             operator     "=="
Assignment        operator     "="
