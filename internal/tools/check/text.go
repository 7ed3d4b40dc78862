package check

import (
	"fmt"
	"io"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/diagnostic"
	"github.com/lexall/lexall/internal/text/display"
)

// A TextReport is for people.
type TextReport struct {
	Diagnostics, Summary io.Writer
	Color                bool // of the diagnostics
}

// Mistake prints a diagnostic.
func (r TextReport) Mistake(mistake *core.Error) error { return r.Failure("", mistake) }

// Omitted says how many of a file's diagnostics were left out.
func (r TextReport) Omitted(file string, count int) error {
	_, err := io.WriteString(r.Diagnostics, diagnostic.FormatOmitted(file, count))
	return err
}

// Failure prints why a path could not be checked.
func (r TextReport) Failure(_ string, cause error) error {
	_, err := io.WriteString(r.Diagnostics, diagnostic.Format(cause, r.Color))
	return err
}

// Close prints the summary.
func (r TextReport) Close(s Summary) error {
	line := "checked " + display.Count(s.Files, "file")
	if s.Errors > 0 {
		line += fmt.Sprintf(": %s in %s", display.Count(s.Errors, "error"), display.Count(s.FilesWithErrors, "file"))
	} else if s.Files > 0 {
		line += ": no errors"
	}
	if s.Failed > 0 {
		line += "; " + display.Count(s.Failed, "path") + " could not be checked"
	}
	_, err := fmt.Fprintln(r.Summary, line)
	return err
}
