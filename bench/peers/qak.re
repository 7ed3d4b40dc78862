// Qak for re2c: the rules of langs/qak/qak.lex, over the bytes of valid UTF-8.
// NUL ends the text, which spares re2c every check of bounds.

#include "lexer.h"

#define EMIT(kind) { *out++ = (struct token){start - text, YYCURSOR - text, kind}; continue; }

size_t lex(unsigned char *text, size_t size, struct token *tokens) {
    const unsigned char *YYCURSOR = text, *YYMARKER;
    struct token *out = tokens;
    for (;;) {
        const unsigned char *start = YYCURSOR;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:yyfill:enable = 0;

        tail    = [\x80-\xBF]*;
        hex     = "0x" [0-9a-fA-F]+;
        decimal = [0-9]+ "." [0-9]*;
        escape  = [\\] [^\x00\r\n];
        opened  = ["] ([^\x00"\\\r\n] | escape)*;

        [ \t\r\n]+                                    { continue; }
        ("#" | "//") [^\x00\r\n]*                     { continue; }

        "true" | "false"                              { EMIT(BooleanLiteral) }
        "nothing"                                     { EMIT(NothingLiteral) }
        [A-Za-z_\xC3-\xF4] [A-Za-z0-9_\x80-\xFF]*     { EMIT(Identifier) }

        (hex | [0-9]+) "s"                            { EMIT(ShortLiteral) }
        (hex | [0-9]+) "l"                            { EMIT(LongLiteral) }
        hex | [0-9]+                                  { EMIT(IntegerLiteral) }
        [0-9]+ "b"                                    { EMIT(ByteLiteral) }
        decimal "f"? | [0-9]+ "f"                     { EMIT(FloatLiteral) }
        (decimal | [0-9]+) "d"                        { EMIT(DoubleLiteral) }
        "0x" | decimal [bsl]                          { EMIT(Error) }

        ['] ([^\x00\\\r\n] | escape) tail [']         { EMIT(CharacterLiteral) }
        ['] [^\x00'\r\n]* [']?                        { EMIT(Error) }
        opened ["]                                    { EMIT(StringLiteral) }
        opened [\\]?                                  { EMIT(Error) }

        "."                                           { EMIT(Period) }
        ","                                           { EMIT(Comma) }
        ";"                                           { EMIT(Semicolon) }
        ":"                                           { EMIT(Colon) }
        "?"                                           { EMIT(QuestionMark) }
        "("                                           { EMIT(LeftParenthesis) }
        ")"                                           { EMIT(RightParenthesis) }
        "["                                           { EMIT(LeftBracket) }
        "]"                                           { EMIT(RightBracket) }
        "{"                                           { EMIT(LeftCurly) }
        "}"                                           { EMIT(RightCurly) }
        "+"                                           { EMIT(Plus) }
        "-"                                           { EMIT(Minus) }
        "*"                                           { EMIT(Asterisk) }
        "/"                                           { EMIT(ForwardSlash) }
        "%"                                           { EMIT(Percentage) }
        "&"                                           { EMIT(And) }
        "|"                                           { EMIT(Or) }
        "^"                                           { EMIT(Xor) }
        "!"                                           { EMIT(Not) }
        "!="                                          { EMIT(NotEqual) }
        "<"                                           { EMIT(Less) }
        "<="                                          { EMIT(LessEqual) }
        ">"                                           { EMIT(Greater) }
        ">="                                          { EMIT(GreaterEqual) }
        "="                                           { EMIT(Assignment) }
        "=="                                          { EMIT(Equal) }

        [\xC2] tail                                   { EMIT(Error) }
        *                                             { EMIT(Error) }
        [\x00]                                        { return out - tokens; }
        */
    }
}
