package display

import (
	"os"
	"strconv"

	"golang.org/x/term"
)

// IsTerminal reports whether stream is a file that is a terminal.
func IsTerminal(stream any) bool {
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// TakesEscapes reports whether stream is a terminal that obeys escape sequences.
func TakesEscapes(stream any) bool {
	return IsTerminal(stream) && os.Getenv("TERM") != "dumb" && escapesAreOn(stream.(*os.File))
}

// Columns is the width to lay text out for: the terminal's, else $COLUMNS, else 80.
func Columns(stream any) int {
	if file, ok := stream.(*os.File); ok {
		if width, _, err := term.GetSize(int(file.Fd())); err == nil && width > 0 {
			return width
		}
	}
	if width, err := strconv.Atoi(os.Getenv("COLUMNS")); err == nil && width > 0 {
		return width
	}
	return 80
}
