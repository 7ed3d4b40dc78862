"""This is an EXERCISE: a lexer for ASPL that is unfinished on purpose.

It reads a program from standard input and prints a line of JSON for each
token. Finish the parts marked EXERCISE; docs/course/assignment.md has the
task. To see how far you are:

    lexall grade --lang aspl -- python3 examples/starter/python/lexer.py
"""

import json
import sys
from collections.abc import Callable

END_OF_INPUT = ""

PUNCTUATION = {
    "(": "LeftParen",
    ")": "RightParen",
    "{": "LeftBrace",
    "}": "RightBrace",
    ";": "Semicolon",
    ",": "Comma",
    ".": "Dot",
    "?": "Question",
    ":": "Colon",
}


def is_space(c: str) -> bool:
    return c in (" ", "\t", "\r", "\n")


def is_letter(c: str) -> bool:
    return "a" <= c <= "z" or "A" <= c <= "Z"


class Lexer:
    """The token in progress is text[start:pos]."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.start = 0
        self.pos = 0

    def peek(self, n: int = 0) -> str:
        """Give the character n places ahead; peek() is the next one."""
        return self.text[self.pos + n : self.pos + n + 1]

    def advance(self) -> str:
        c = self.peek()
        self.pos += len(c)
        return c

    def match(self, want: str) -> bool:
        """Consume the next character if it is want."""
        if self.peek() != want:
            return False
        self.advance()
        return True

    def skip_while(self, belongs: Callable[[str], bool]) -> None:
        while self.peek() != END_OF_INPUT and belongs(self.peek()):
            self.advance()

    def lexeme(self) -> str:
        return self.text[self.start : self.pos]

    def scan(self) -> str:
        """Consume one token, and give its kind."""
        self.start = self.pos
        c = self.advance()
        if c == END_OF_INPUT:
            return "EOF"
        if is_space(c):
            self.skip_while(is_space)
            return "Whitespace"
        if c in PUNCTUATION:
            return PUNCTUATION[c]
        if is_letter(c):
            # EXERCISE 1: let an identifier hold digits and underscores.
            self.skip_while(is_letter)
            # EXERCISE 2: tell keywords from identifiers.
            return "Identifier"
        if c == "=":
            return "EqualEqual" if self.match("=") else "Equal"
        # EXERCISE 3: the other operators.
        # EXERCISE 4: numbers.
        # EXERCISE 5: strings, closed or not.
        # EXERCISE 6: both sorts of comment, closed or not.
        return "Error"


def main() -> None:
    # Reading bytes keeps line ends as they are; "-sig" drops a byte-order mark.
    lexer = Lexer(sys.stdin.buffer.read().decode("utf-8-sig"))
    while (kind := lexer.scan()) != "EOF":
        print(json.dumps({"kind": kind, "text": lexer.lexeme()}))


if __name__ == "__main__":
    main()
