// The rules of examples/go.lex, over the bytes of valid UTF-8. To re2c's
// advantage, any character beyond ASCII is a letter, and no rule is for mistakes.

decimals = [0-9] ("_"? [0-9])*;
hex      = [0-9a-fA-F];
hexes    = hex ("_"? hex)*;
integer  = "0" | [1-9] ("_"? [0-9])* | '0b' ("_"? [01])+ | "0" [oO]? ("_"? [0-7])+ | '0x' "_"? hexes;
exponent = [eE] [+-]? decimals;
float    = decimals "." decimals? exponent? | decimals exponent | "." decimals exponent?
         | '0x' ("_"? hexes ("." hexes?)? | "." hexes) [pP] [+-]? decimals;
escape   = [\\] ([abfnrtv\\'"] | [0-3] [0-7]{2} | "x" hex{2} | "u" hex{4} | "U" hex{8});

[ \t\r\n]+                                       { continue; }
"//" [^\x00\n]*                                  { continue; }
"/*" ([^\x00*] | "*"+ [^\x00*/])* "*"+ "/"       { continue; }

"break"       { kind = 10; goto emit; }
"case"        { kind = 11; goto emit; }
"chan"        { kind = 12; goto emit; }
"const"       { kind = 13; goto emit; }
"continue"    { kind = 14; goto emit; }
"default"     { kind = 15; goto emit; }
"defer"       { kind = 16; goto emit; }
"else"        { kind = 17; goto emit; }
"fallthrough" { kind = 18; goto emit; }
"for"         { kind = 19; goto emit; }
"func"        { kind = 20; goto emit; }
"go"          { kind = 21; goto emit; }
"goto"        { kind = 22; goto emit; }
"if"          { kind = 23; goto emit; }
"import"      { kind = 24; goto emit; }
"interface"   { kind = 25; goto emit; }
"map"         { kind = 26; goto emit; }
"package"     { kind = 27; goto emit; }
"range"       { kind = 28; goto emit; }
"return"      { kind = 29; goto emit; }
"select"      { kind = 30; goto emit; }
"struct"      { kind = 31; goto emit; }
"switch"      { kind = 32; goto emit; }
"type"        { kind = 33; goto emit; }
"var"         { kind = 34; goto emit; }
"<<="         { kind = 35; goto emit; }
"<<"          { kind = 36; goto emit; }
"<="          { kind = 37; goto emit; }
"<-"          { kind = 38; goto emit; }
"<"           { kind = 39; goto emit; }
">>="         { kind = 40; goto emit; }
">>"          { kind = 41; goto emit; }
">="          { kind = 42; goto emit; }
">"           { kind = 43; goto emit; }
"&^="         { kind = 44; goto emit; }
"&^"          { kind = 45; goto emit; }
"&&"          { kind = 46; goto emit; }
"&="          { kind = 47; goto emit; }
"&"           { kind = 48; goto emit; }
"||"          { kind = 49; goto emit; }
"|="          { kind = 50; goto emit; }
"|"           { kind = 51; goto emit; }
"^="          { kind = 52; goto emit; }
"^"           { kind = 53; goto emit; }
"++"          { kind = 54; goto emit; }
"+="          { kind = 55; goto emit; }
"+"           { kind = 56; goto emit; }
"--"          { kind = 57; goto emit; }
"-="          { kind = 58; goto emit; }
"-"           { kind = 59; goto emit; }
"*="          { kind = 60; goto emit; }
"*"           { kind = 61; goto emit; }
"/="          { kind = 62; goto emit; }
"/"           { kind = 63; goto emit; }
"%="          { kind = 64; goto emit; }
"%"           { kind = 65; goto emit; }
"=="          { kind = 66; goto emit; }
"="           { kind = 67; goto emit; }
"!="          { kind = 68; goto emit; }
"!"           { kind = 69; goto emit; }
":="          { kind = 70; goto emit; }
"~"           { kind = 71; goto emit; }
"..."         { kind = 72; goto emit; }
"."           { kind = 73; goto emit; }
":"           { kind = 74; goto emit; }
","           { kind = 75; goto emit; }
";"           { kind = 76; goto emit; }
"("           { kind = 77; goto emit; }
")"           { kind = 78; goto emit; }
"["           { kind = 79; goto emit; }
"]"           { kind = 80; goto emit; }
"{"           { kind = 81; goto emit; }
"}"           { kind = 82; goto emit; }

[A-Za-z_\xC2-\xF4] [A-Za-z0-9_\x80-\xFF]*        { kind = 2; goto emit; }
(decimals | integer | float) "i"                 { kind = 3; goto emit; }
float                                            { kind = 4; goto emit; }
integer                                          { kind = 5; goto emit; }
['] ([^\x00'\\\n] [\x80-\xBF]* | escape) [']     { kind = 6; goto emit; }
["] ([^\x00"\\\n] | escape)* ["] | "`" [^\x00`]* "`" { kind = 7; goto emit; }
*                                                { kind = 1; goto emit; }
