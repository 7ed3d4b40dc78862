package bench

import (
	"fmt"
	"strconv"
	"time"

	"github.com/lexall/lexall/internal/text/display"
)

// A column is one figure, as the text and Markdown tables both show it.
type column struct {
	top, bottom string // the heading, on two lines
	show        func(Result) string
}

const noFigure = "-"

var columns = []column{
	{"", "MB/s", func(r Result) string { return figure(r.MBPerSecond) }},
	{"", "spread", func(r Result) string { return fmt.Sprintf("%.0f%%", 100*r.Spread) }},
	{"ns/", "token", func(r Result) string { return figure(r.NanosPerToken) }},
	{"", "allocs", func(r Result) string { return strconv.FormatUint(r.Allocations, 10) }},
	{"", "set-up", func(r Result) string { return duration(r.SetUp) }},
	{"looks/", "char", ofWork(func(w *Work) string { return fmt.Sprintf("%.2f", w.ExaminedPerChar) })},
	{"tries/", "token", ofWork(func(w *Work) string { return fmt.Sprintf("%.1f", w.TriedPerToken) })},
	{"back-", "ups", ofWork(func(w *Work) string { return strconv.Itoa(w.BackUps) })},
}

func ofWork(show func(*Work) string) func(Result) string {
	return func(r Result) string {
		if r.Work == nil {
			return noFigure
		}
		return show(r.Work)
	}
}

func figure(value float64) string {
	switch {
	case value == 0:
		return noFigure
	case value < 1:
		return fmt.Sprintf("%.2g", value)
	case value < 100:
		return fmt.Sprintf("%.1f", value)
	default:
		return fmt.Sprintf("%.0f", value)
	}
}

func duration(d time.Duration) string {
	switch {
	case d < time.Microsecond:
		return "<1µs"
	case d < time.Millisecond:
		return fmt.Sprintf("%dµs", d.Microseconds())
	default:
		return figure(d.Seconds()*1000) + "ms"
	}
}

// byJob splits results into one group for each job, in order.
func byJob(results []Result) (groups [][]Result) {
	for i, result := range results {
		if i == 0 || result.job != results[i-1].job {
			groups = append(groups, nil)
		}
		groups[len(groups)-1] = append(groups[len(groups)-1], result)
	}
	return groups
}

func (r Result) title() string {
	return fmt.Sprintf("%s on %s: %s, %s", r.Dialect, r.File, display.Count(r.Bytes, "byte"), display.Count(r.Tokens, "token"))
}

// fastest is the speed of a full bar. All jobs share it, so that bars compare.
func fastest(results []Result) (speed float64) {
	for _, result := range results {
		speed = max(speed, result.MBPerSecond)
	}
	return speed
}
