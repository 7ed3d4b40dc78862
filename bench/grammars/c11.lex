# The tokens of C11 (ISO/IEC 9899:2011, 6.4), to measure with. Numbers are
# preprocessing numbers, and a backslash joins lines only between tokens, in a
# string or in a comment.
dialect c11
extension .c
extension .h

define universal /\\u[0-9a-fA-F]{4}|\\U[0-9a-fA-F]{8}/
define nondigit  /[\p{L}_]|{universal}/
define escape    /\\(\r\n|(?s:.))/

Space       whitespace   /([ \t\r\n\f\v]|\\\r?\n)+/
Comment     comment      /\/\/([^\n\\]|{escape})*|\/\*([^*]|\*+[^*\/])*\*+\//

Character   literal      /[LuU]?'([^'\\\n]|{escape})+'/
String      string       /(u8|[LuU])?"([^"\\\n]|{escape})*"/

Auto keyword "auto"
Break keyword "break"
Case keyword "case"
Char keyword "char"
Const keyword "const"
Continue keyword "continue"
Default keyword "default"
Do keyword "do"
Double keyword "double"
Else keyword "else"
Enum keyword "enum"
Extern keyword "extern"
Float keyword "float"
For keyword "for"
Goto keyword "goto"
If keyword "if"
Inline keyword "inline"
Int keyword "int"
Long keyword "long"
Register keyword "register"
Restrict keyword "restrict"
Return keyword "return"
Short keyword "short"
Signed keyword "signed"
Sizeof keyword "sizeof"
Static keyword "static"
Struct keyword "struct"
Switch keyword "switch"
Typedef keyword "typedef"
Union keyword "union"
Unsigned keyword "unsigned"
Void keyword "void"
Volatile keyword "volatile"
While keyword "while"
Alignas keyword "_Alignas"
Alignof keyword "_Alignof"
Atomic keyword "_Atomic"
Bool keyword "_Bool"
Complex keyword "_Complex"
Generic keyword "_Generic"
Imaginary keyword "_Imaginary"
Noreturn keyword "_Noreturn"
StaticAssert keyword "_Static_assert"
ThreadLocal keyword "_Thread_local"

Identifier  identifier   /{nondigit}({nondigit}|[0-9])*/
Number      number       /\.?[0-9]([0-9A-Za-z_.]|[eEpP][+-])*/
Operator    operator     /->|\+\+|--|<<=?|>>=?|&&|\|\||[-+*\/%&|^<>=!]=?|[~?]/
Punctuator  punctuation  /\.\.\.|##?|<:|:>|<%|%>|%:(%:)?|[()\[\]{}.,:;]/
