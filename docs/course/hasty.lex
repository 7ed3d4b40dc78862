# Brischeme with a planted mistake: "define" is written as a pattern.
# Under the list design it takes the start of a longer word.
dialect brischeme

Whitespace  whitespace   /[ \r\n]+/
LParen      punctuation  "("
RParen      punctuation  ")"
Define      keyword      /define/
Lambda      keyword      "lambda"
Plus        operator     "+"
Minus       operator     "-"
Times       operator     "*"
Divide      operator     "/"
Eq          operator     "="
Less        operator     "<"
If          operator     "if"
And         operator     "and"
Or          operator     "or"
Not         operator     "not"
Bool        literal      /#[tf]/
error malformed-boolean "#" "expected 't' or 'f' after '#'"
Num         number       /[0-9]+/
Ident       identifier   /[a-z][A-Za-z0-9_!?]*/
