# Strings with ${interpolation}, to show modes.
dialect template

Space   whitespace   /[ \t\r\n]+/
Name    identifier   /[a-z]+/
Quote   string       "\""  -> push string
Open    punctuation  "{"   -> push main
Close   punctuation  "}"   -> pop

mode string
Open    punctuation  "${"  -> push main
Text    string       /[^"$]+|\$/
Quote   string       "\""  -> pop
unclosed unterminated-string "this string is never closed"
