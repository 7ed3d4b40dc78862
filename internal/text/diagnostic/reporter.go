package diagnostic

import (
	"fmt"
	"io"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
)

// A Reporter prints the diagnostics of one source.
type Reporter struct {
	collector *Collector
	w         io.Writer
	err       error // of the first write that failed
}

// NewReporter prints at most maxErrors diagnostics, or all if that is 0.
func NewReporter(w io.Writer, d *core.Dialect, src *core.Source, maxErrors int, color bool) *Reporter {
	r := &Reporter{w: w}
	r.collector = NewCollector(d, src, maxErrors, func(mistake *core.Error) { r.write(formatMistake(mistake, failure, color)) })
	return r
}

// Add takes the next error token.
func (r *Reporter) Add(token core.Token) { r.collector.Add(token) }

// Close prints what is left. It gives the number of diagnostics, shown or not,
// and the first failure to write.
func (r *Reporter) Close() (count int, err error) {
	count = r.collector.Close()
	if limit := r.collector.limit; limit > 0 && count > limit {
		r.write(FormatOmitted(r.collector.src.Name(), count-limit))
	}
	return count, r.err
}

func (r *Reporter) write(text string) {
	if r.err == nil {
		_, r.err = io.WriteString(r.w, text)
	}
}

// FormatOmitted gives the line that says how many diagnostics were not shown.
func FormatOmitted(file string, count int) string {
	return fmt.Sprintf("%s: %s not shown; --max-errors 0 shows all\n", display.Escape(file), display.Count(count, "more error"))
}
