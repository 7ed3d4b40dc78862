//go:build !windows

package display

import "os"

// EnableEscapes has work to do only on Windows.
func EnableEscapes(...*os.File) {}

func escapesAreOn(*os.File) bool { return true }
