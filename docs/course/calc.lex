# A small language to set as an assignment.
dialect calc
extension .calc

Whitespace  whitespace   /[ \t\r\n]+/
Comment     comment      /#[^\r\n]*/
Let         keyword      "let"
Name        identifier   /[a-z][a-z0-9]*/
Number      number       /[0-9]+(\.[0-9]+)?/
String      string       /"[^"]*"/
error unterminated-string /"[^"]*/ "this string is never closed"
Assign      operator     "="
Plus        operator     "+"
Power       operator     "**"
Times       operator     "*"
Open        punctuation  "("
Close       punctuation  ")"
