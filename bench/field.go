package main

import (
	"os"
	"os/exec"
	"path/filepath"

	"github.com/lexall/lexall/bench/internal/worker"
)

// A field is a race's texts, and what its entrants need to run on them.
type field struct {
	lang    string
	texts   []string
	dir     string // for the texts as a file, and the workers' programs
	workers []*worker.Process
}

const textsFile = "texts"

func newField(lang string, texts []string) (*field, error) {
	dir, err := os.MkdirTemp("", "lexall-bench")
	if err != nil {
		return nil, err
	}
	f := &field{lang: lang, texts: texts, dir: dir}
	return f, worker.WriteTexts(f.path(textsFile), texts)
}

func (f *field) path(name string) string { return filepath.Join(f.dir, name) }

// start runs a worker, with the file of texts as its last argument.
func (f *field) start(command *exec.Cmd) (worker.Pass, error) {
	command.Args = append(command.Args, f.path(textsFile))
	w, err := worker.Start(command)
	if err != nil {
		return nil, err
	}
	f.workers = append(f.workers, w)
	return w.Pass, nil
}

func (f *field) close() {
	for _, w := range f.workers {
		w.Stop()
	}
	os.RemoveAll(f.dir)
}
