// JSON for re2c. NUL ends the text, which spares re2c every check of bounds.

#include "lexer.h"

size_t lex(unsigned char *text, size_t size, struct token *tokens) {
    const unsigned char *YYCURSOR = text, *YYMARKER;
    struct token *out = tokens;
    for (;;) {
        const unsigned char *start = YYCURSOR;
        int32_t kind;
        /*!re2c
        re2c:define:YYCTYPE = "unsigned char";
        re2c:yyfill:enable = 0;

        digits = [0-9]+;
        escape = [\\] (["\\/bfnrt] | "u" [0-9a-fA-F]{4});

        [ \t\r\n]+ { continue; }
        "{"        { kind = 2; goto emit; }
        "}"        { kind = 3; goto emit; }
        "["        { kind = 4; goto emit; }
        "]"        { kind = 5; goto emit; }
        ":"        { kind = 6; goto emit; }
        ","        { kind = 7; goto emit; }
        "true"     { kind = 8; goto emit; }
        "false"    { kind = 9; goto emit; }
        "null"     { kind = 10; goto emit; }
        "-"? ("0" | [1-9] [0-9]*) ("." digits)? ([eE] [+-]? digits)? { kind = 11; goto emit; }
        ["] ([^"\\\x00-\x1F] | escape)* ["] { kind = 12; goto emit; }
        * { kind = 1; goto emit; }
        [\x00] { return out - tokens; }
        */
    emit:
        *out++ = (struct token){start - text, YYCURSOR - text, kind};
    }
}
