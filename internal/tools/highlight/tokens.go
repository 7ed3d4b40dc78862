package highlight

import (
	"iter"
	"strings"

	"github.com/alecthomas/chroma/v2"

	"github.com/lexall/lexall/adapters"
	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/display"
)

// Chroma's formatters for pages hold all the tokens they are given, so they
// get this many at a time.
const batchSize = 4096

// tokens gives the tokens of src fit to show: escaped, and cut after each line end.
func tokens(d *core.Dialect, src *core.Source) (chroma.Iterator, error) {
	next, err := adapters.Chroma(d).Tokenise(nil, src.Text())
	if err != nil {
		return nil, err
	}
	var rest chroma.Token
	return func() chroma.Token {
		if rest.Value == "" {
			rest = next()
		}
		piece := rest
		if end := strings.IndexByte(rest.Value, '\n'); end >= 0 {
			piece.Value = rest.Value[:end+1]
		}
		rest.Value = rest.Value[len(piece.Value):]
		piece.Value = escape(piece.Value)
		return piece
	}, nil
}

// batches groups tokens. A batch that starts within a line ends with that line,
// so that all lines of a batch start in one column.
func batches(next chroma.Iterator) iter.Seq[[]chroma.Token] {
	return func(yield func([]chroma.Token) bool) {
		var batch []chroma.Token
		startedWithinLine := false
		for token := range next.Stdlib() {
			batch = append(batch, token)
			endsLine := strings.HasSuffix(token.Value, "\n")
			if len(batch) == batchSize || startedWithinLine && endsLine {
				if !yield(batch) {
					return
				}
				batch, startedWithinLine = batch[:0], !endsLine
			}
		}
		if len(batch) > 0 {
			yield(batch)
		}
	}
}

// XML has no way to hold these two.
var nonCharacters = strings.NewReplacer("\ufffe", `\ufffe`, "\uffff", `\uffff`)

func escape(text string) string {
	if strings.ContainsAny(text, "\ufffe\uffff") {
		text = nonCharacters.Replace(text)
	}
	return display.EscapeBlock(text)
}
