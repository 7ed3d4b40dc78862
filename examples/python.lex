# The tokens of Python 3.11, from "Lexical analysis" in The Python Language
# Reference. An f-string is one string.
dialect python
extension .py

indentation LineEnd
brackets LeftParen RightParen LeftBracket RightBracket LeftBrace RightBrace

define start     /[\p{L}\p{Nl}_\x{1885}\x{1886}\x{2118}\x{212E}]/
define continue  /{start}|[\p{Mn}\p{Mc}\p{Nd}\p{Pc}\x{B7}\x{387}\x{1369}-\x{1371}\x{19DA}]/
define digits    /[0-9](_?[0-9])*/
define exponent  /[eE][+-]?{digits}/
define float     /({digits}?\.{digits}|{digits}\.){exponent}?|{digits}{exponent}/
define integer   /[1-9](_?[0-9])*|0(_?0)*|0[bB](_?[01])+|0[oO](_?[0-7])+|0[xX](_?[0-9a-fA-F])+/

# A string up to, but without, its closing quotes.
define prefix    /[rRuUbBfF]|[bBfF][rR]|[rR][bBfF]/
define escape    /\\(\r\n|(?s:.))/
define long2     /{prefix}?"""("{0,2}([^"\\]|{escape}))*/
define long1     /{prefix}?'{3}('{0,2}([^'\\]|{escape}))*/
define short2    /{prefix}?"([^"\\\r\n]|{escape})*/
define short1    /{prefix}?'([^'\\\r\n]|{escape})*/

LineEnd       whitespace   /\r\n|\r|\n/
Space         whitespace   /[ \t\f]+|\\(\r\n|\r|\n)/
Comment       comment      /#[^\r\n]*/

String        string       /{long2}"""|{long1}'{3}/
error unterminated-string  /({long2}"{0,2}|{long1}'{0,2})\\?/ "this string is never closed"
String        string       /{short2}"|{short1}'/
error unterminated-string  /({short2}|{short1})\\?/ "this string is not closed on its line"

False         literal      "False"
None          literal      "None"
True          literal      "True"
And           keyword      "and"
As            keyword      "as"
Assert        keyword      "assert"
Async         keyword      "async"
Await         keyword      "await"
Break         keyword      "break"
Class         keyword      "class"
Continue      keyword      "continue"
Def           keyword      "def"
Del           keyword      "del"
Elif          keyword      "elif"
Else          keyword      "else"
Except        keyword      "except"
Finally       keyword      "finally"
For           keyword      "for"
From          keyword      "from"
Global        keyword      "global"
If            keyword      "if"
Import        keyword      "import"
In            keyword      "in"
Is            keyword      "is"
Lambda        keyword      "lambda"
Nonlocal      keyword      "nonlocal"
Not           keyword      "not"
Or            keyword      "or"
Pass          keyword      "pass"
Raise         keyword      "raise"
Return        keyword      "return"
Try           keyword      "try"
While         keyword      "while"
With          keyword      "with"
Yield         keyword      "yield"
Name          identifier   /{start}{continue}*/

Imaginary     number       /({float}|{digits})[jJ]/
Float         number       /{float}/
Integer       number       /{integer}/

# Each operator stands before those that it starts with, so that the list design agrees.
DoubleStarEqual   operator     "**="
DoubleStar        operator     "**"
StarEqual         operator     "*="
Star              operator     "*"
DoubleSlashEqual  operator     "//="
DoubleSlash       operator     "//"
SlashEqual        operator     "/="
Slash             operator     "/"
LeftShiftEqual    operator     "<<="
LeftShift         operator     "<<"
LessEqual         operator     "<="
Less              operator     "<"
RightShiftEqual   operator     ">>="
RightShift        operator     ">>"
GreaterEqual      operator     ">="
Greater           operator     ">"
PlusEqual         operator     "+="
Plus              operator     "+"
Arrow             operator     "->"
MinusEqual        operator     "-="
Minus             operator     "-"
PercentEqual      operator     "%="
Percent           operator     "%"
AtEqual           operator     "@="
At                operator     "@"
AmpersandEqual    operator     "&="
Ampersand         operator     "&"
BarEqual          operator     "|="
Bar               operator     "|"
CaretEqual        operator     "^="
Caret             operator     "^"
Tilde             operator     "~"
EqualEqual        operator     "=="
Equal             operator     "="
NotEqual          operator     "!="
ColonEqual        operator     ":="
Ellipsis          punctuation  "..."
Dot               punctuation  "."
Colon             punctuation  ":"
Comma             punctuation  ","
Semicolon         punctuation  ";"
LeftParen         punctuation  "("
RightParen        punctuation  ")"
LeftBracket       punctuation  "["
RightBracket      punctuation  "]"
LeftBrace         punctuation  "{"
RightBrace        punctuation  "}"
