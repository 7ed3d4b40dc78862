// Go for re2c, in Go, as a worker. NUL ends the text.
package main

import (
	"log"
	"os"

	"github.com/lexall/lexall/bench/internal/worker"
)

type token struct{ start, end, kind int32 }

func lex(text string, tokens []token) (count int, err error) {
	var cursor, marker int
	for {
		start, kind := cursor, int32(0)
		/*!re2c
		re2c:define:YYCTYPE = byte;
		re2c:define:YYPEEK = "text[cursor]";
		re2c:define:YYSKIP = "cursor++";
		re2c:define:YYBACKUP = "marker = cursor";
		re2c:define:YYRESTORE = "cursor = marker";
		re2c:yyfill:enable = 0;

		!include "go-rules.re";
		[\x00] { return count, nil }
		*/
	emit:
		tokens[count] = token{int32(start), int32(cursor), kind}
		count++
	}
}

func main() {
	texts, err := worker.ReadTexts(os.Args[1])
	for i := range texts {
		texts[i] += "\x00"
	}
	if err == nil {
		err = worker.Serve(worker.Timed(texts, worker.Room(texts), lex, func(t token) (int, int) { return int(t.start), int(t.end) }))
	}
	if err != nil {
		log.Fatal(err)
	}
}
