package repl

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/term"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
	"github.com/lexall/lexall/internal/text/input"
)

// Lines is where a session's input comes from.
type Lines interface {
	// Read gives the next line without its end, or io.EOF.
	Read(prompt string) (string, error)
}

// Editor reads from a keyboard, with a prompt, line editing and history. On a
// screen that takes no escapes, it leaves the editing to the terminal's driver.
func Editor(keyboard *os.File, screen io.Writer) Lines {
	if !display.TakesEscapes(screen) {
		return prompter{&pipe{in: bufio.NewReader(keyboard)}, screen}
	}
	terminal := term.NewTerminal(struct {
		io.Reader
		io.Writer
	}{keyboard, screen}, "")
	// The editor would drop a tab, and so join the tokens on either side of it.
	terminal.AutoCompleteCallback = func(line string, at int, key rune) (string, int, bool) {
		return line[:at] + " " + line[at:], at + 1, key == '\t'
	}
	return &editor{int(keyboard.Fd()), screen, terminal}
}

type editor struct {
	keyboard int
	screen   io.Writer
	terminal *term.Terminal
}

func (e *editor) Read(prompt string) (string, error) {
	// The terminal is raw only while a line is typed, so that no way out of the
	// program leaves it so.
	cooked, err := term.MakeRaw(e.keyboard)
	if err != nil {
		return "", err
	}
	defer term.Restore(e.keyboard, cooked)
	if err := e.terminal.SetSize(display.Columns(e.screen), 0); err != nil {
		return "", err
	}
	e.terminal.SetPrompt(prompt)
	line, err := e.terminal.ReadLine()
	if err == io.EOF { // Ctrl-C or Ctrl-D
		io.WriteString(e.screen, "\r\n")
	}
	return line, err
}

type prompter struct {
	lines  Lines
	screen io.Writer
}

func (p prompter) Read(prompt string) (string, error) {
	if _, err := io.WriteString(p.screen, prompt); err != nil {
		return "", err
	}
	line, err := p.lines.Read("")
	if err == io.EOF {
		io.WriteString(p.screen, "\n")
	}
	return line, err
}

// Pipe reads lines that end in LF, CRLF or CR, and shows no prompt. UTF-8 is
// handed on as it arrives, so that a program can hold a dialogue; any other
// encoding is read to its end first.
func Pipe(r io.Reader, encoding string) (Lines, error) {
	in := bufio.NewReader(r)
	first, _ := in.Peek(1) // a failure comes again with the first line
	if wideMark := len(first) == 1 && (first[0] == 0 || first[0] >= 0xFE); wideMark || encoding != "" {
		src, err := input.Read(sourceName, in, encoding)
		if err != nil {
			return nil, err
		}
		in.Reset(strings.NewReader(src.Text()))
	}
	return &pipe{in: in}, nil
}

type pipe struct {
	in      *bufio.Reader
	afterCR bool // looking ahead for an LF could block
}

func (p *pipe) Read(string) (string, error) {
	var line strings.Builder
	for line.Len() <= core.MaxSourceSize {
		b, err := p.in.ReadByte()
		if err == io.EOF && line.Len() > 0 {
			return line.String(), nil
		} else if err != nil {
			return "", err
		}
		endsCRLF := p.afterCR && b == '\n'
		p.afterCR = b == '\r'
		switch {
		case endsCRLF:
		case b == '\n', b == '\r':
			return line.String(), nil
		default:
			line.WriteByte(b)
		}
	}
	return "", fmt.Errorf("%s: a line is %w", sourceName, core.ErrTooLarge)
}
