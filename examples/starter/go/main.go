// This is an EXERCISE: a lexer for ASPL that is unfinished on purpose.
//
// It reads a program from standard input and prints a line of JSON for each
// token. Finish the parts marked EXERCISE; docs/course/assignment.md has the
// task. To see how far you are:
//
//	go build -o mylexer ./examples/starter/go
//	lexall grade --lang aspl -- ./mylexer
package main

import (
	"encoding/json"
	"io"
	"log"
	"os"
	"strings"
)

const (
	endOfInput    rune = -1
	byteOrderMark      = "\ufeff"
)

type token struct {
	Kind string `json:"kind"`
	Text string `json:"text"`
}

var punctuation = map[rune]string{
	'(': "LeftParen", ')': "RightParen", '{': "LeftBrace", '}': "RightBrace",
	';': "Semicolon", ',': "Comma", '.': "Dot", '?': "Question", ':': "Colon",
}

// A lexer's token in progress is text[start:pos].
type lexer struct {
	text       []rune
	start, pos int
}

// peek gives the character n places ahead; peek(0) is the next one.
func (l *lexer) peek(n int) rune {
	if l.pos+n >= len(l.text) {
		return endOfInput
	}
	return l.text[l.pos+n]
}

func (l *lexer) advance() rune {
	c := l.peek(0)
	if c != endOfInput {
		l.pos++
	}
	return c
}

// match consumes the next character if it is want.
func (l *lexer) match(want rune) bool {
	if l.peek(0) != want {
		return false
	}
	l.advance()
	return true
}

func (l *lexer) skipWhile(belongs func(rune) bool) {
	for l.peek(0) != endOfInput && belongs(l.peek(0)) {
		l.advance()
	}
}

func (l *lexer) token(kind string) token {
	return token{kind, string(l.text[l.start:l.pos])}
}

func (l *lexer) next() token {
	l.start = l.pos
	switch c := l.advance(); {
	case c == endOfInput:
		return l.token("EOF")
	case isSpace(c):
		l.skipWhile(isSpace)
		return l.token("Whitespace")
	case punctuation[c] != "":
		return l.token(punctuation[c])
	case isLetter(c):
		// EXERCISE 1: let an identifier hold digits and underscores.
		l.skipWhile(isLetter)
		// EXERCISE 2: tell keywords from identifiers.
		return l.token("Identifier")
	case c == '=':
		if l.match('=') {
			return l.token("EqualEqual")
		}
		return l.token("Equal")
	// EXERCISE 3: the other operators.
	// EXERCISE 4: numbers.
	// EXERCISE 5: strings, closed or not.
	// EXERCISE 6: both sorts of comment, closed or not.
	default:
		return l.token("Error")
	}
}

func isSpace(c rune) bool  { return c == ' ' || c == '\t' || c == '\r' || c == '\n' }
func isLetter(c rune) bool { return 'a' <= c && c <= 'z' || 'A' <= c && c <= 'Z' }

func main() {
	text, err := io.ReadAll(os.Stdin)
	if err != nil {
		log.Fatal(err)
	}
	l := lexer{text: []rune(strings.TrimPrefix(string(text), byteOrderMark))}
	out := json.NewEncoder(os.Stdout)
	for t := l.next(); t.Kind != "EOF"; t = l.next() {
		if err := out.Encode(t); err != nil {
			log.Fatal(err)
		}
	}
}
