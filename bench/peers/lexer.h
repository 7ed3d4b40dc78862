// What harness.c needs from a lexer.

#include <stddef.h>
#include <stdint.h>

// The kinds of Qak.
enum kind {
    End, Error, Identifier,
    BooleanLiteral, NothingLiteral, ByteLiteral, ShortLiteral, IntegerLiteral, LongLiteral,
    FloatLiteral, DoubleLiteral, CharacterLiteral, StringLiteral,
    Period, Comma, Semicolon, Colon, QuestionMark,
    LeftParenthesis, RightParenthesis, LeftBracket, RightBracket, LeftCurly, RightCurly,
    Plus, Minus, Asterisk, ForwardSlash, Percentage, And, Or, Xor, Not,
    Less, LessEqual, Greater, GreaterEqual, Assignment, Equal, NotEqual,
};

// The size of core.Token.
struct token {
    int32_t start, end, kind;
};

// Stores the tokens of text, without trivia or an end mark, and gives their number.
// The text is valid UTF-8, and two NULs follow it.
size_t lex(unsigned char *text, size_t size, struct token *tokens);
