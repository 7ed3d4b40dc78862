// Package highlight colours a source through chroma's formatters and styles.
package highlight

import (
	"bufio"
	"io"

	"github.com/alecthomas/chroma/v2"
	"github.com/alecthomas/chroma/v2/formatters"

	"github.com/lexall/lexall/core"
)

// Options say how to write.
type Options struct {
	Format string // ansi, html or svg
	Style  string // one of Styles, or empty for the format's default

	// For the ansi format.
	Color     bool
	TrueColor bool // the terminal has more than 256 colours
}

// A Highlighter writes sources in one format and style.
type Highlighter struct {
	options Options
	style   *chroma.Style
}

// New fails if the style is unknown.
func New(options Options) (*Highlighter, error) {
	style, err := styleFor(options)
	if err != nil {
		return nil, err
	}
	return &Highlighter{options, style}, nil
}

// Write writes src as d lexes it. Line ends become LF, and characters that
// could steer a terminal or reorder a page are spelled as escapes.
func (h *Highlighter) Write(w io.Writer, d *core.Dialect, src *core.Source) error {
	next, err := tokens(d, src)
	if err != nil {
		return err
	}
	// Chroma's formatters ignore failed writes; the buffer keeps the first for Flush.
	out := bufio.NewWriterSize(w, 64<<10)
	switch h.options.Format {
	case "html":
		err = writeHTML(out, h.style, src.Name(), next)
	case "svg":
		var again chroma.Iterator
		if again, err = tokens(d, src); err == nil {
			err = writeSVG(out, h.style, measure(again), next)
		}
	default:
		err = h.terminalFormatter().Format(out, h.style, next)
	}
	if err != nil {
		return err
	}
	return out.Flush()
}

func (h *Highlighter) terminalFormatter() chroma.Formatter {
	switch {
	case !h.options.Color:
		return formatters.NoOp
	case h.options.Style == "":
		return formatters.TTY16
	case h.options.TrueColor:
		return formatters.TTY16m
	default:
		return formatters.TTY256
	}
}
