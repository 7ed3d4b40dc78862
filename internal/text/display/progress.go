package display

import (
	"fmt"
	"io"
	"strings"
	"sync"
	"time"
)

const (
	progressDelay   = time.Second
	progressRefresh = 100 * time.Millisecond
	progressCells   = 24
)

// A Progress is a bar that appears on a terminal once a job has taken a second.
// It is safe for concurrent use, and does nothing where it could not be wiped.
type Progress struct {
	mu       sync.Mutex
	out      io.Writer // nil where there is no bar
	label    string
	nextDraw time.Time
	shown    bool
}

// NewProgress starts the clock.
func NewProgress(out io.Writer, label string) *Progress {
	if !TakesEscapes(out) {
		out = nil
	}
	return &Progress{out: out, label: label, nextDraw: time.Now().Add(progressDelay)}
}

// Set says that done of total units are finished.
func (p *Progress) Set(done, total int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.out == nil || total <= 0 || time.Now().Before(p.nextDraw) {
		return
	}
	share := min(float64(done)/float64(total), 1)
	full := int(share * progressCells)
	fmt.Fprintf(p.out, "\r\x1b[K%s %s%s %3.0f%%", p.label,
		strings.Repeat("█", full), strings.Repeat("░", progressCells-full), 100*share)
	p.shown, p.nextDraw = true, time.Now().Add(progressRefresh)
}

// Clear wipes the bar. Call it before other output, and at the end.
func (p *Progress) Clear() {
	p.mu.Lock()
	defer p.mu.Unlock()
	if p.shown {
		fmt.Fprint(p.out, "\r\x1b[K")
		p.shown = false
	}
}
