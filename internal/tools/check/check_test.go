package check_test

import (
	"fmt"
	"io"
	"regexp"
	"runtime"
	"strings"
	"sync"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/tools/check"
	"github.com/lexall/lexall/langs/aspl"
)

func open(path, text string) (*core.Dialect, *core.Source, error) {
	src, err := core.NewSource(path, text)
	return aspl.Dialect, src, err
}

func ignoreProgress(int, int) {}

func TestFilesRunTogetherAndReportInOrder(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	lastOpened := make(chan struct{})
	checker := check.Checker{Progress: ignoreProgress, Open: func(path string) (*core.Dialect, *core.Source, error) {
		switch path {
		case "a":
			<-lastOpened
		case "c":
			close(lastOpened)
		}
		return open(path, "@")
	}}
	var out strings.Builder
	summary, err := checker.Run([]check.File{{Path: "a"}, {Path: "b"}, {Path: "c"}}, check.TextReport{Diagnostics: &out, Summary: io.Discard})
	require.NoError(t, err)
	assert.Equal(t, []string{"a:", "b:", "c:"}, regexp.MustCompile(`(?m)^\w:`).FindAllString(out.String(), -1))
	assert.Equal(t, check.Summary{Files: 3, FilesWithErrors: 3, Errors: 3}, summary)
}

func TestManyNoisyFilesFinishAndFillTheBar(t *testing.T) {
	text := strings.Repeat("@ ", 50) + strings.Repeat("x ", 5000)
	var files []check.File
	for i := range 300 {
		files = append(files, check.File{Path: fmt.Sprint(i), Size: int64(i) << 20})
	}
	var mu sync.Mutex
	var share float64
	checker := check.Checker{
		Open:      func(path string) (*core.Dialect, *core.Source, error) { return open(path, text) },
		MaxErrors: 40,
		Progress: func(done, total int) {
			mu.Lock()
			defer mu.Unlock()
			share = max(share, float64(done)/float64(total))
		},
	}
	summary, err := checker.Run(files, check.NewJSONReport(io.Discard))
	require.NoError(t, err)
	assert.Equal(t, check.Summary{Files: 300, FilesWithErrors: 300, Errors: 15000, Omitted: 3000}, summary)
	assert.Equal(t, 1.0, share)
}

func TestFailedWriteEndsTheRun(t *testing.T) {
	reader, closed := io.Pipe()
	reader.Close()
	checker := check.Checker{Progress: ignoreProgress, Open: func(path string) (*core.Dialect, *core.Source, error) {
		return open(path, strings.Repeat("@ ", 999))
	}}
	for _, report := range []check.Report{check.TextReport{Diagnostics: closed}, check.NewJSONReport(closed)} {
		summary, err := checker.Run(make([]check.File, 9), report)
		assert.ErrorIs(t, err, io.ErrClosedPipe)
		assert.Zero(t, summary.Files)
	}
}
