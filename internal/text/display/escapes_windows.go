package display

import (
	"os"

	"golang.org/x/sys/windows"
)

// EnableEscapes asks the streams' consoles to obey escape sequences, which they
// otherwise print. A console too old for that gets none: see [TakesEscapes].
func EnableEscapes(streams ...*os.File) {
	for _, stream := range streams {
		var mode uint32
		if console := windows.Handle(stream.Fd()); windows.GetConsoleMode(console, &mode) == nil {
			windows.SetConsoleMode(console, mode|windows.ENABLE_PROCESSED_OUTPUT|windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING)
		}
	}
}

func escapesAreOn(stream *os.File) bool {
	var mode uint32
	return windows.GetConsoleMode(windows.Handle(stream.Fd()), &mode) == nil && mode&windows.ENABLE_VIRTUAL_TERMINAL_PROCESSING != 0
}
