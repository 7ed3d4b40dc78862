/* Qak for flex: the rules of langs/qak/qak.lex, over the bytes of valid UTF-8. */

%option 8bit noyywrap nounput noinput never-interactive

%{
#include "lexer.h"

#define YY_DECL static struct token *scan(const char *text, struct token *out)
#define yyterminate() return out
#define EMIT(kind) *out++ = (struct token){yytext - text, yytext - text + yyleng, kind}
%}

tail     [\x80-\xBF]*
hex      "0x"[0-9a-fA-F]+
decimal  [0-9]+"."[0-9]*
escape   [\\][^\r\n]
opened   ["]([^"\\\r\n]|{escape})*

%%

[ \t\r\n]+                                 ;
("#"|"//")[^\r\n]*                         ;

"true"|"false"                             EMIT(BooleanLiteral);
"nothing"                                  EMIT(NothingLiteral);
[A-Za-z_\xC3-\xF4][A-Za-z0-9_\x80-\xFF]*   EMIT(Identifier);

({hex}|[0-9]+)"s"                          EMIT(ShortLiteral);
({hex}|[0-9]+)"l"                          EMIT(LongLiteral);
{hex}|[0-9]+                               EMIT(IntegerLiteral);
[0-9]+"b"                                  EMIT(ByteLiteral);
{decimal}"f"?|[0-9]+"f"                    EMIT(FloatLiteral);
({decimal}|[0-9]+)"d"                      EMIT(DoubleLiteral);
"0x"|{decimal}[bsl]                        EMIT(Error);

[']([^\\\r\n]|{escape}){tail}[']           EMIT(CharacterLiteral);
['][^'\r\n]*[']?                           EMIT(Error);
{opened}["]                                EMIT(StringLiteral);
{opened}[\\]?                              EMIT(Error);

"."                                        EMIT(Period);
","                                        EMIT(Comma);
";"                                        EMIT(Semicolon);
":"                                        EMIT(Colon);
"?"                                        EMIT(QuestionMark);
"("                                        EMIT(LeftParenthesis);
")"                                        EMIT(RightParenthesis);
"["                                        EMIT(LeftBracket);
"]"                                        EMIT(RightBracket);
"{"                                        EMIT(LeftCurly);
"}"                                        EMIT(RightCurly);
"+"                                        EMIT(Plus);
"-"                                        EMIT(Minus);
"*"                                        EMIT(Asterisk);
"/"                                        EMIT(ForwardSlash);
"%"                                        EMIT(Percentage);
"&"                                        EMIT(And);
"|"                                        EMIT(Or);
"^"                                        EMIT(Xor);
"!"                                        EMIT(Not);
"!="                                       EMIT(NotEqual);
"<"                                        EMIT(Less);
"<="                                       EMIT(LessEqual);
">"                                        EMIT(Greater);
">="                                       EMIT(GreaterEqual);
"="                                        EMIT(Assignment);
"=="                                       EMIT(Equal);

[\xC2]{tail}                               EMIT(Error);
.                                          EMIT(Error);

%%

size_t lex(unsigned char *text, size_t size, struct token *tokens) {
    YY_BUFFER_STATE buffer = yy_scan_buffer((char *)text, size + 2);
    struct token *end = scan((char *)text, tokens);
    yy_delete_buffer(buffer);
    return end - tokens;
}
