package check

import (
	"bytes"
	"io"
	"sync"

	"github.com/lexall/lexall/internal/text/display"
)

// A Bar is a progress bar that shares its terminal with a report.
type Bar struct {
	mu       sync.Mutex
	progress *display.Progress
	midLine  bool // drawing now would wipe the report's last line
}

// NewBar draws on out if that is a terminal, once a second has passed.
func NewBar(out io.Writer) *Bar { return &Bar{progress: display.NewProgress(out, "checking")} }

// Set fits [Checker.Progress].
func (b *Bar) Set(done, total int) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if !b.midLine {
		b.progress.Set(done, total)
	}
}

// Clear wipes the bar.
func (b *Bar) Clear() { b.progress.Clear() }

// Above gives a writer to w that first gets the bar out of the way.
func (b *Bar) Above(w io.Writer) io.Writer { return aboveBar{b, w, display.IsTerminal(w)} }

type aboveBar struct {
	bar      *Bar
	w        io.Writer
	terminal bool
}

func (a aboveBar) Write(p []byte) (int, error) {
	a.bar.mu.Lock()
	defer a.bar.mu.Unlock()
	a.bar.Clear()
	a.bar.midLine = a.terminal && !bytes.HasSuffix(p, []byte("\n"))
	return a.w.Write(p)
}
