package input

import "strings"

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n")

// Normalize gives text with LF for every line end, and no byte-order mark.
func Normalize(text string) string { return lineEnds.Replace(strings.TrimPrefix(text, "\ufeff")) }
