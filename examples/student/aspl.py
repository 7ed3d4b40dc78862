"""An ASPL lexer such as a student might hand in, with one mistake to find.

lexall grade --lang aspl -- python3 examples/student/aspl.py
"""

import json
import re
import sys
from collections.abc import Iterator

KEYWORDS = "class else false for func if nil print return super this true var while".split()

SYMBOLS = {
    "--": "MINUS_MINUS", "++": "PLUS_PLUS", "&&": "AND_AND", "||": "PIPE_PIPE",
    "!=": "BANG_EQUAL", "==": "EQUAL_EQUAL", "<=": "LESS_EQUAL", ">=": "GREATER_EQUAL",
    "(": "LEFT_PAREN", ")": "RIGHT_PAREN", "{": "LEFT_BRACE", "}": "RIGHT_BRACE",
    ";": "SEMICOLON", ",": "COMMA", ".": "DOT", "?": "QUESTION", ":": "COLON",
    "-": "MINUS", "+": "PLUS", "/": "SLASH", "*": "STAR",
    "!": "BANG", "=": "EQUAL", "<": "LESS", ">": "GREATER",
}

TOKEN = re.compile(
    r"""
      (?P<trivia>     [ \t\r\n]+ | //[^\r\n]* | /\*.*?\*/ )
    | (?P<identifier> [A-Za-z_][A-Za-z0-9_]* )
    | (?P<number>     [0-9]+(\.[0-9]*)? )
    | (?P<string>     "[^"]*" )
    | (?P<error>      /\*.* | ".* )
    | (?P<symbol>     -- | \+\+ | && | \|\| | [!=<>]= | . )
    """,
    re.VERBOSE | re.DOTALL,
)


def tokens(source: str) -> Iterator[tuple[str, str]]:
    for match in TOKEN.finditer(source):
        kind, text = str(match.lastgroup), match.group()
        if kind == "symbol":
            yield SYMBOLS.get(text, "ERROR"), text
        elif text in KEYWORDS:
            yield text.upper(), text
        elif kind != "trivia":
            yield kind.upper(), text


if __name__ == "__main__":
    for kind, text in tokens(sys.stdin.buffer.read().decode("utf-8-sig")):
        print(json.dumps({"kind": kind, "text": text}))
