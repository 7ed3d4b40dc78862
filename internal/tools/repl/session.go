// Package repl lexes line by line, each line as a source of its own.
package repl

import (
	"io"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
	"github.com/lexall/lexall/internal/text/input"
)

const sourceName = "<stdin>"

// Settings are what a session's commands change.
type Settings struct {
	Dialect *core.Dialect
	Design  core.Design // as asked for; empty is each dialect's default
	Format  string
	Trivia  bool
}

// A Session is one run of the loop.
type Session struct {
	Settings
	Out io.Writer
	// Print shows the tokens of a line. Its error ends the session.
	Print func(Settings, *core.Source) error
	// Refuse is told of a line that could not be used. The session goes on.
	Refuse func(error)
}

// Run takes lines until they end, or until one is q or quit.
func (s *Session) Run(lines Lines) error {
	for {
		line, err := lines.Read(display.Escape(s.Dialect.Name) + "> ")
		if err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
		line = strings.TrimPrefix(line, "\ufeff")
		switch strings.TrimRight(line, " ") {
		case "q", "quit", ":q", ":quit":
			return nil
		case "":
			continue
		}
		if err := s.take(line); err != nil {
			return err
		}
	}
}

func (s *Session) take(line string) error {
	if command := commandLine.FindStringSubmatch(line); command != nil {
		reply, err := s.obey(command[1], strings.TrimSpace(command[2]))
		if err != nil {
			s.Refuse(err)
			return nil
		}
		_, err = io.WriteString(s.Out, reply)
		return err
	}
	src, err := input.Read(sourceName, strings.NewReader(line), "utf-8")
	if err != nil {
		s.Refuse(err)
		return nil
	}
	return s.Print(s.Settings, src)
}
