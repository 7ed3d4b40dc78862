package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs"
	"github.com/lexall/lexall/langs/qak"
)

// A field is the text and what the contenders need to run on it.
type field struct {
	src     *core.Source
	dir     string // for the text as a file, and the workers' programs
	workers []*worker
}

const textFile = "text.qak"

func newField(src *core.Source) (*field, error) {
	dir, err := os.MkdirTemp("", "lexall-bench")
	if err != nil {
		return nil, err
	}
	f := &field{src: src, dir: dir}
	return f, os.WriteFile(f.path(textFile), []byte(src.Text()), 0o600)
}

func (f *field) path(name string) string { return filepath.Join(f.dir, name) }

func (f *field) close() {
	for _, w := range f.workers {
		w.stop()
	}
	os.RemoveAll(f.dir)
}

// enter prepares re2c, and after it the contenders whose names match.
func (f *field) enter(wanted *regexp.Regexp) ([]*contender, error) {
	type entry struct {
		name    string
		prepare func() (pass, error)
	}
	entries := []entry{
		{"re2c", func() (pass, error) { return f.inC("re2c", "-b", "c/qak.re") }},
		{"flex", func() (pass, error) { return f.inC("flex", "-Cf", "c/qak.l") }},
	}
	for _, design := range langs.Designs(qak.Dialect) {
		entries = append(entries, entry{"lexall " + string(design), func() (pass, error) { return f.inGo(newDesign(design)) }})
		if design == core.DesignLanes {
			entries = append(entries, entry{"lexall lanes, plain Go", func() (pass, error) { return f.inPureGo(design) }})
		}
	}
	entries = append(entries,
		entry{"lexmachine", func() (pass, error) { return f.inGo(newLexmachine()) }},
		entry{"participle", func() (pass, error) { return f.inGo(newParticiple()) }},
		entry{"chroma", func() (pass, error) { return f.inGo(newChroma()) }},
	)

	var contenders []*contender
	for i, e := range entries {
		if i > 0 && !wanted.MatchString(e.name) {
			continue
		}
		pass, err := e.prepare()
		if err != nil {
			return nil, fmt.Errorf("%s: %w", e.name, err)
		}
		contenders = append(contenders, &contender{name: e.name, pass: pass})
	}
	return contenders, nil
}

func (f *field) inGo(lex lexFunc, err error) (pass, error) {
	return timed(lex, f.src), err
}

func (f *field) inC(generator, option, specification string) (pass, error) {
	program := f.path(generator)
	if err := execute(generator, option, "-o", program+".c", specification); err != nil {
		return nil, err
	}
	if err := execute("gcc", "-O3", "-Ic", "-o", program, program+".c", "c/harness.c"); err != nil {
		return nil, err
	}
	return f.inWorker(program)
}

// inPureGo builds this program again without assembly, as a worker.
func (f *field) inPureGo(design core.Design) (pass, error) {
	program := f.path("purego")
	if err := execute("go", "build", "-buildvcs=false", "-tags", "purego", "-o", program, "."); err != nil {
		return nil, err
	}
	return f.inWorker(program, "-serve", string(design))
}

func (f *field) inWorker(program string, args ...string) (pass, error) {
	w, err := startWorker(program, append(args, f.path(textFile))...)
	if err != nil {
		return nil, err
	}
	f.workers = append(f.workers, w)
	return w.pass, nil
}
