# Kaleidoscope, after "Implementing LLVM's Kaleidoscope in Swift - Part 1"
# by Marcus Rossel.
dialect kaleidoscope
extension .kl

Whitespace        whitespace   /[\p{Z}\t-\r\x{85}]+/

Definition        keyword      "def"
External          keyword      "extern"
If                keyword      "if"
Then              keyword      "then"
Else              keyword      "else"

Identifier        identifier   /[\p{L}\p{M}_][\p{L}\p{M}\p{Nd}_]*/
Number            number       /[0-9]+(\.[0-9]+)?/

LeftParenthesis   punctuation  "("
RightParenthesis  punctuation  ")"
Comma             punctuation  ","
Semicolon         punctuation  ";"

Plus              operator     "+"
Minus             operator     "-"
Times             operator     "*"
Divide            operator     "/"
Modulo            operator     "%"
