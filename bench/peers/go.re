// Go for re2c, in C. NUL ends the text, which spares re2c every check of bounds.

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

        !include "go-rules.re";
        [\x00] { return out - tokens; }
        */
    emit:
        *out++ = (struct token){start - text, YYCURSOR - text, kind};
    }
}
