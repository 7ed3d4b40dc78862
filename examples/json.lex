# The tokens of JSON (RFC 8259).
dialect json
extension .json

define digits  /[0-9]+/
define integer /-?(0|[1-9][0-9]*)/
define escape  /\\(["\\\/bfnrt]|u[0-9a-fA-F]{4})/

Whitespace    whitespace   /[ \t\r\n]+/
LeftBrace     punctuation  "{"
RightBrace    punctuation  "}"
LeftBracket   punctuation  "["
RightBracket  punctuation  "]"
Colon         punctuation  ":"
Comma         punctuation  ","

True          literal      "true"
False         literal      "false"
Null          literal      "null"

Number        number       /{integer}(\.{digits})?([eE][+-]?{digits})?/
String        string       /"([^"\\\x00-\x1f]|{escape})*"/

# These are looser than String, so they win only where it fails.
error malformed-string    /"([^"\\\r\n]|\\[^\r\n])*"/   "this string has a bad escape or a control character"
error unterminated-string /"([^"\\\r\n]|\\[^\r\n])*\\?/ "this string is not closed on its line"
