# The tokens of Kaleidoscope as LLVM's tutorial, "My First Language Frontend
# with LLVM", has them by its last chapter. The built-in dialect kaleidoscope
# follows another article, and has no comments and fewer operators.
dialect llvm-kaleidoscope
extension .ks

Whitespace    whitespace   /[ \t\n\v\f\r]+/
Comment       comment      /#[^\r\n]*/

Def           keyword      "def"
Extern        keyword      "extern"
If            keyword      "if"
Then          keyword      "then"
Else          keyword      "else"
For           keyword      "for"
In            keyword      "in"
Binary        keyword      "binary"
Unary         keyword      "unary"
Var           keyword      "var"
Identifier    identifier   /[A-Za-z][A-Za-z0-9]*/

# As in the tutorial, any run of digits and dots is a number, even 1.2.3.
Number        number       /[0-9.]+/

LeftParen     punctuation  "("
RightParen    punctuation  ")"
Comma         punctuation  ","
Semicolon     punctuation  ";"

# A program can define operators, so every other ASCII mark is one.
Operator      operator     /[[:punct:]]/
