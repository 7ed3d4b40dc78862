//go:build unix

package process

import (
	"context"
	"io"
	"os"
	"path/filepath"
	"syscall"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestInputArrivesUnchanged(t *testing.T) {
	const input = "$HOME\r\n\x00é"
	for _, args := range [][]string{{"cat"}, {"cat", "{}"}, {"sh", "-c", `cat "${1#--in=}" # {}`, "sh", "--in={}"}} {
		result, err := Command{Args: args}.Run(t.Context(), input, filepath.Join(t.TempDir(), "new", "input.txt"))
		require.NoError(t, err)
		assert.Equal(t, input, result.Stdout, args)
	}
}

func TestTemporaryFileIsRemoved(t *testing.T) {
	path := filepath.Join(t.TempDir(), "new", "input.qak")
	result, err := Command{Args: []string{"ls", "{}"}}.Run(t.Context(), "", path)
	require.NoError(t, err)
	assert.Equal(t, "{}\n", result.Stdout, "the file was there, and its path is not in the report")
	assert.NoDirExists(t, filepath.Dir(path))
}

func TestFloodIsEnded(t *testing.T) {
	for _, script := range []string{"yes", "yes >&2"} {
		result, err := Command{Args: []string{"sh", "-c", script}}.RunAlone(t.Context())
		require.NoError(t, err)
		assert.True(t, result.Flooded, script)
	}
}

// A child holds a named pipe open, so the pipe's end shows that it is gone.
func TestChildrenEndWithTheRun(t *testing.T) {
	for ending, status := range map[string]int{"exit 3": 3, "wait": -1} {
		fifo := filepath.Join(t.TempDir(), "fifo")
		require.NoError(t, syscall.Mkfifo(fifo, 0o600))
		ctx, interrupt := context.WithCancel(t.Context())
		defer interrupt()
		statuses := make(chan int)
		go func() {
			result, err := Command{Args: []string{"sh", "-c", `exec 3>"$0"; (sleep 60; echo alive >&3) & printf . >&3; ` + ending, fifo}}.RunAlone(ctx)
			assert.NoError(t, err)
			statuses <- result.Status
		}()
		pipe, err := os.Open(fifo)
		require.NoError(t, err)
		defer pipe.Close()
		_, err = pipe.Read(make([]byte, 1))
		require.NoError(t, err)
		if ending == "wait" {
			interrupt()
		}
		assert.Equal(t, status, <-statuses)
		rest, err := io.ReadAll(pipe)
		require.NoError(t, err)
		assert.Empty(t, rest)
	}
}

func TestCrashesAreToldFromExits(t *testing.T) {
	// The large ones are from Windows: an access violation, a C++ exception, exit(-1).
	for status, crashed := range map[int64]bool{-1: true, 0: false, 65: false, 0xC0000005: true, 0xE06D7363: true, 0xFFFFFFFF: false} {
		if int64(int(status)) == status {
			assert.Equal(t, crashed, Result{Status: int(status)}.Crashed(), "%#x", status)
		}
	}
}
