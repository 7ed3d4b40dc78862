package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"

	"github.com/lexall/lexall/bench/internal/worker"
)

const (
	hooksOn  = "const hooks = true"
	hooksOff = "const hooks = false"
)

var hookFiles = []string{"core/probe.go", "internal/designs/scan/scanner.go"}

// build puts this program into dir twice: as it is, and without the hooks.
func build(dir string) (with, without string, err error) {
	standIns := map[string]string{}
	for _, name := range hookFiles {
		path := filepath.Join("..", name)
		code, err := os.ReadFile(path)
		if err != nil {
			return "", "", err
		}
		if !bytes.Contains(code, []byte(hooksOn)) {
			return "", "", fmt.Errorf("%s has no %q to turn off", path, hooksOn)
		}
		standIns[path] = filepath.Join(dir, filepath.Base(name))
		if err := os.WriteFile(standIns[path], bytes.Replace(code, []byte(hooksOn), []byte(hooksOff), 1), 0o600); err != nil {
			return "", "", err
		}
	}
	with, without = filepath.Join(dir, "with.exe"), filepath.Join(dir, "without.exe")
	return with, without, errors.Join(worker.Build(with, "./hooks", nil), worker.Build(without, "./hooks", standIns))
}
