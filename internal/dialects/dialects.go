// Package dialects is the one list of the built-in dialects, with what the tools
// need to know of each beyond its public [core.Dialect]. A dialect's data is in
// NAME.go, and its conformance cases in NAME.cases.
package dialects

import (
	"embed"
	"strconv"
	"strings"

	"github.com/lexall/lexall/core"
)

// All lists the built-in dialects.
var All = []Entry{asplEntry, kaleidoscopeEntry, brischemeEntry, qakEntry, greedyEntry}

// An Entry is a built-in dialect and its data. All but Dialect may be left out.
type Entry struct {
	Dialect *core.Dialect
	Opening string // the text that the playground starts with
	Summary string // a sentence on the design of its hand-written lexer
	Shape   Shape
	Article Article

	// LinkText is the source of a playground link that has none, if not Opening.
	// It must not change, or such links would open on something else.
	LinkText string
}

// Of gives the entry whose rules d has, or the zero Entry.
func Of(d *core.Dialect) Entry {
	for _, entry := range All {
		if entry.Dialect.Rules == d.Rules {
			return entry
		}
	}
	return Entry{}
}

//go:embed *.cases
var caseFiles embed.FS

// Cases gives the text of the case file for a dialect of this name, in any letter
// case, or "". Cases go by name so that they can test a rule file that claims it.
func Cases(name string) string {
	text, _ := caseFiles.ReadFile(strings.ToLower(name) + ".cases")
	return string(text)
}

// CaseInputs gives the inputs alone of [Cases].
func CaseInputs(name string) (inputs []string) {
	for line := range strings.Lines(Cases(name)) {
		if quoted, isInput := strings.CutPrefix(strings.TrimSpace(line), "input "); isInput {
			input, _ := strconv.Unquote(quoted) // package conformance checks the files
			inputs = append(inputs, input)
		}
	}
	return inputs
}
