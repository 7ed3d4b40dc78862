package check

import (
	"bufio"
	"errors"
	"io"
	"strings"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/render"
)

// A JSONReport writes {"diagnostics":[...],"summary":{...}}, with a diagnostic
// on each line. It streams, as there may be millions.
type JSONReport struct {
	out       *bufio.Writer // keeps its first error, for a later write to return
	separator string
}

type jsonDiagnostic struct {
	File    string `json:"file"`
	Code    string `json:"code"`
	Message string `json:"message"`
	Hint    string `json:"hint,omitempty"`
	*jsonPlace
}

type jsonPlace struct {
	Start   int32 `json:"start"`
	End     int32 `json:"end"`
	Line    int   `json:"line"`
	Col     int   `json:"col"`
	EndLine int   `json:"end_line"`
	EndCol  int   `json:"end_col"`
}

// NewJSONReport starts a report on w.
func NewJSONReport(w io.Writer) *JSONReport {
	out := bufio.NewWriter(w)
	out.WriteString(`{"diagnostics":[`)
	return &JSONReport{out: out, separator: "\n"}
}

// Mistake adds a diagnostic with its place.
func (r *JSONReport) Mistake(mistake *core.Error) error {
	src := mistake.Source
	start, end := src.Position(mistake.Span.Start), src.Position(mistake.Span.End)
	place := &jsonPlace{start.Offset, end.Offset, start.Line, start.Col, end.Line, end.Col}
	return r.add(jsonDiagnostic{src.Name(), mistake.Code, mistake.Message, mistake.Hint, place})
}

// Omitted leaves the count to the summary.
func (r *JSONReport) Omitted(string, int) error { return nil }

// Failure adds a diagnostic, which has a place only if a byte is to blame.
func (r *JSONReport) Failure(path string, cause error) error {
	if mistake, ok := errors.AsType[*core.Error](cause); ok && mistake.Source != nil {
		return r.Mistake(mistake)
	}
	return r.add(jsonDiagnostic{File: path, Code: "not-checked", Message: strings.TrimPrefix(cause.Error(), path+": ")})
}

// Close adds the summary.
func (r *JSONReport) Close(summary Summary) error {
	if err := r.write("\n],\"summary\":", summary); err != nil {
		return err
	}
	r.out.WriteString("}\n")
	return r.out.Flush()
}

func (r *JSONReport) add(d jsonDiagnostic) error {
	err := r.write(r.separator, d)
	r.separator = ",\n"
	return err
}

func (r *JSONReport) write(prefix string, value any) error {
	r.out.WriteString(prefix)
	return render.WriteJSONValue(r.out, value)
}
