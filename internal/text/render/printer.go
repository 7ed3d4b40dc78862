// Package render prints tokens as they come, in the formats that users script against.
package render

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
)

// Options say how a Printer writes.
type Options struct {
	Format   string // text, json, jsonl or article
	Color    bool
	Terminal bool // the article format escapes control characters only there
	Headings bool // name each source, in formats whose tokens do not
}

const (
	flushSize     = 64 << 10
	positionWidth = 8
)

// A Printer writes the tokens of one source after another. Call Begin for each
// source, Print for each token, and Close at the end.
type Printer struct {
	out     io.Writer
	options Options
	buffer  []byte
	err     error
	started bool // some token has been printed

	dialect *core.Dialect
	src     *core.Source
	at      core.Position
	labels  []string // by kind: the part of a line that depends on nothing else
}

// NewPrinter returns a printer to out.
func NewPrinter(out io.Writer, options Options) *Printer {
	return &Printer{out: out, options: options}
}

// Begin starts a source. It fails if the dialect lacks the format.
func (p *Printer) Begin(d *core.Dialect, src *core.Source) error {
	format := p.options.Format
	if format == "article" && d.AppendArticle == nil {
		return fmt.Errorf("the dialect %s has no article format: use text, json or jsonl", d.Name)
	}
	p.dialect, p.src, p.at, p.labels = d, src, core.Position{}, p.labels[:0]
	width := 0
	for _, kind := range d.Kinds {
		width = max(width, display.Width(kind.Name))
	}
	for _, kind := range d.Kinds {
		if format == "text" {
			p.labels = append(p.labels, display.ClassStyle(kind.Class).Paint(display.Pad(kind.Name, width), p.options.Color)+"  ")
		} else {
			p.labels = append(p.labels, string(appendJSONHead(nil, src, kind)))
		}
	}
	if p.options.Headings && !strings.HasPrefix(format, "json") {
		if p.started {
			p.buffer = append(p.buffer, '\n')
		}
		p.buffer = fmt.Appendln(p.buffer, display.Bold.Paint("==> "+display.Escape(src.Name())+" <==", p.options.Color))
	}
	return nil
}

// Print writes one token, and reports a failed write.
func (p *Printer) Print(token core.Token) error {
	switch p.options.Format {
	case "text":
		p.appendText(token)
	case "article":
		p.appendArticle(token)
	case "jsonl":
		p.appendJSON(token)
		p.buffer = append(p.buffer, '\n')
	case "json":
		if p.started {
			p.buffer = append(p.buffer, ",\n"...)
		} else {
			p.buffer = append(p.buffer, "[\n"...)
		}
		p.appendJSON(token)
	}
	p.started = true
	if len(p.buffer) >= flushSize {
		return p.Flush()
	}
	return p.err
}

func (p *Printer) appendText(token core.Token) {
	p.at = p.src.PositionAfter(p.at, token.Start)
	line := appendInt(append(appendInt(p.buffer, p.at.Line), ':'), p.at.Col)
	line = append(line, "        "[:max(1, positionWidth-(len(line)-len(p.buffer)))]...)
	line = append(line, p.labels[token.Kind]...)
	if text := p.src.Slice(token.Span); isPlain(text) {
		line = append(append(append(line, '"'), text...), '"')
	} else {
		line = strconv.AppendQuote(line, text)
	}
	p.buffer = append(line, '\n')
}

func (p *Printer) appendArticle(token core.Token) {
	start := len(p.buffer)
	p.buffer = p.dialect.AppendArticle(p.buffer, p.src, token)
	if len(p.buffer) == start {
		return
	}
	if p.options.Terminal {
		p.buffer = append(p.buffer[:start], display.EscapeBlock(string(p.buffer[start:]))...)
	}
	p.buffer = append(p.buffer, '\n')
}

func (p *Printer) appendJSON(token core.Token) {
	start := p.src.PositionAfter(p.at, token.Start)
	p.at = p.src.PositionAfter(start, token.End)
	p.buffer = appendJSONTail(append(p.buffer, p.labels[token.Kind]...), p.dialect, p.src, token, start, p.at)
}

// Flush writes what is buffered. A failure is kept, and ends all writing.
func (p *Printer) Flush() error {
	if p.err == nil && len(p.buffer) > 0 {
		_, p.err = p.out.Write(p.buffer)
	}
	p.buffer = p.buffer[:0]
	return p.err
}

// Close ends the output.
func (p *Printer) Close() error {
	if p.options.Format == "json" {
		if !p.started {
			p.buffer = append(p.buffer, '[')
		}
		p.buffer = append(p.buffer, "\n]\n"...)
	}
	return p.Flush()
}
