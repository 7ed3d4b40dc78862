package dialects

import "github.com/lexall/lexall/core"

// Links is what the playground's links of version 1 assume of a dialect, where
// that is no longer so. It must not change, or they would open on something else.
type Links struct {
	Text      string       // the source of a link that has none, if not Opening
	Uncounted []core.Event // the steps of the hand-written lexer that a link's step passes over
}
