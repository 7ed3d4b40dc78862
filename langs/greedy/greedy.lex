# greedy, after "Lexical analysis" by masterneko.
# Where two rules begin alike the longer stands first, as the list design needs.
dialect greedy
extension .greedy
keep trivia

# A block comment up to, but without, its closing stars and slash.
define opened /\/\*([^*]|\*+[^*\/])*/
# A string without its closing quote.
define quoted /"([^"\\]|\\(?s:.))*/

Comment          comment      /\/\/[^\r\n]*/
Comment          comment      /{opened}\*+\//
error unterminated-comment /{opened}\**/ "this comment is never closed"

Number           number       /0x[0-9a-fA-F]+/
Number           number       /[0-9]+\.[0-9]+/
error malformed-number /0x|[0-9]+\./ "malformed number"
Number           number       /[0-9]+/

String           string       /{quoted}"/
error unterminated-string /{quoted}\\?/ "this string is never closed"

MoreThanOrEqual  operator     ">="
MoreThan         operator     ">"
Plus             operator     "+"
Minus            operator     "-"
Times            operator     "*"
Divide           operator     "/"
Space            whitespace   /[ \t\r\n]+/

# The leftovers: characters with which no other rule can begin.
Identifier       identifier   /[^0-9"\/>+\-* \t\r\n]+/
