package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const (
	module   = "github.com/lexall/lexall"
	hooksOn  = "const hooks = true"
	hooksOff = "const hooks = false"
)

var hookFiles = []string{"core/probe.go", "internal/designs/scan/scanner.go"}

// build puts this program into dir twice: as it is, and without the hooks.
func build(dir string) (with, without string, err error) {
	overlay, err := writeOverlay(dir)
	if err != nil {
		return "", "", err
	}
	with, without = filepath.Join(dir, "with.exe"), filepath.Join(dir, "without.exe")
	if _, err = goTool("build", "-o", with, module+"/bench/hooks"); err == nil {
		_, err = goTool("build", "-o", without, "-overlay", overlay, module+"/bench/hooks")
	}
	return with, without, err
}

// writeOverlay gives the path of a file for "go build -overlay", which leaves
// the checkout untouched.
func writeOverlay(dir string) (string, error) {
	root, err := goTool("list", "-m", "-f", "{{.Dir}}", module)
	if err != nil {
		return "", err
	}
	replace := map[string]string{}
	for _, name := range hookFiles {
		path := filepath.Join(root, name)
		code, err := os.ReadFile(path)
		if err != nil {
			return "", err
		}
		if !bytes.Contains(code, []byte(hooksOn)) {
			return "", fmt.Errorf("%s has no %q to turn off", path, hooksOn)
		}
		replace[path] = filepath.Join(dir, filepath.Base(name))
		if err := os.WriteFile(replace[path], bytes.Replace(code, []byte(hooksOn), []byte(hooksOff), 1), 0o600); err != nil {
			return "", err
		}
	}
	overlay, err := json.Marshal(map[string]any{"Replace": replace})
	if err != nil {
		return "", err
	}
	path := filepath.Join(dir, "overlay.json")
	return path, os.WriteFile(path, overlay, 0o600)
}

func goTool(args ...string) (string, error) {
	command := exec.Command("go", args...)
	command.Stderr = os.Stderr
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("go %s: %w", args[0], err)
	}
	return strings.TrimSpace(string(output)), nil
}
