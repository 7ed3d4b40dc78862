package playground

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/http"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/grammar"
	"github.com/lexall/lexall/langs"
)

const (
	maxTextSize = 16 << 10 // of the source, and of the rule file
	// JSON may spell a byte with six.
	maxBodySize = 2*6*maxTextSize + 1024
)

var errTooLarge = fmt.Errorf("the playground takes at most %d KiB of source, and as much of rules: use the command line for more", maxTextSize>>10)

// A request is what the page posts. Each job reads the fields that it needs.
type request struct {
	Lang   string // a built-in dialect, or empty for Rules
	Design core.Design
	Text   string
	Rules  string
	Trivia bool
}

func readRequest(w http.ResponseWriter, r *http.Request) (request, error) {
	var req request
	err := json.NewDecoder(http.MaxBytesReader(w, r.Body, maxBodySize)).Decode(&req)
	if _, cut := errors.AsType[*http.MaxBytesError](err); cut || max(len(req.Text), len(req.Rules)) > maxTextSize {
		return req, errTooLarge
	}
	if err != nil {
		return req, fmt.Errorf("cannot read the request: %w", err)
	}
	return req, nil
}

func (r request) source() (*core.Source, error)   { return core.NewSource("source", r.Text) }
func (r request) ruleFile() (*core.Source, error) { return core.NewSource("rule file", r.Rules) }

// dialect does not call langs.Open, which would take a name for a path.
func (r request) dialect() (*core.Dialect, error) {
	if r.Lang == "" {
		src, err := r.ruleFile()
		if err != nil {
			return nil, err
		}
		return grammar.Parse(src, r.Design)
	}
	for _, d := range langs.All() {
		if d.Name == r.Lang {
			return langs.WithDesign(d, r.Design)
		}
	}
	return nil, fmt.Errorf("unknown dialect %q", r.Lang)
}

func (r request) open() (*core.Dialect, *core.Source, error) {
	d, err := r.dialect()
	if err != nil {
		return nil, nil, err
	}
	src, err := r.source()
	return d, src, err
}
