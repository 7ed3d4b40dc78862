// Package site builds the static site: the playground on WebAssembly, and the
// lessons and the manual as pages.
//
// The playground is the one that lexall serve has, with the files of
// playground/static laid over those of playground/web.
package site

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const (
	playgroundFolder = "internal/tools/playground"
	vizFile          = playgroundFolder + "/node_modules/@viz-js/viz/dist/viz.js"
	wasmPackage      = "./internal/tools/site/wasm"
)

// ErrNoGraphviz is the error for a checkout that lacks npm's files.
var ErrNoGraphviz = errors.New("the site needs Graphviz's wasm build, @viz-js/viz: install Node.js and run: npm ci --omit=dev --prefix " + playgroundFolder)

// contents holds a site's files, by their paths with slashes.
type contents map[string][]byte

// Build writes the site of the checkout that holds the working directory. It
// leaves the folder as it was unless the whole site could be made.
func Build(folder string) error {
	earlier, err := earlierSite(folder)
	if err != nil {
		return err
	}
	paths, err := runGo(exec.Command("go", "env", "GOMOD", "GOROOT"))
	if err != nil {
		return err
	}
	goMod, goRoot, _ := strings.Cut(strings.TrimRight(paths, "\r\n"), "\n")
	root := filepath.Dir(goMod)
	checkout := os.DirFS(root)
	if _, err := fs.Stat(checkout, playgroundFolder); err != nil {
		return errors.New("the site is built from lexall's source: run this in a checkout")
	}
	viz, err := fs.ReadFile(checkout, vizFile)
	if errors.Is(err, fs.ErrNotExist) {
		return ErrNoGraphviz
	} else if err != nil {
		return err
	}
	loader, err := os.ReadFile(filepath.Join(goRoot, "lib", "wasm", "wasm_exec.js"))
	if err != nil {
		return fmt.Errorf("the site needs the wasm_exec.js that comes with Go: %w", err)
	}
	site, err := renderPages(checkout)
	if err != nil {
		return err
	}
	site["viz.js"], site["wasm_exec.js"] = viz, loader
	site[".nojekyll"] = nil // or GitHub Pages would leave some files out
	if site["lexall.bin"], err = compileWasm(root); err != nil {
		return err
	}
	return site.write(folder, earlier)
}

// compileWasm gzips the program, as a plain file server would not.
func compileWasm(root string) ([]byte, error) {
	scratch, err := os.MkdirTemp("", "lexall-site")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(scratch)
	output := filepath.Join(scratch, "lexall.wasm")
	build := exec.Command("go", "build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", output, wasmPackage)
	build.Dir, build.Env = root, append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	if _, err := runGo(build); err != nil {
		return nil, err
	}
	program, err := os.ReadFile(output)
	if err != nil {
		return nil, err
	}
	var packed bytes.Buffer
	packer := gzip.NewWriter(&packed)
	_, err = packer.Write(program)
	err = errors.Join(err, packer.Close())
	return packed.Bytes(), err
}

func runGo(command *exec.Cmd) (string, error) {
	var complaints strings.Builder
	command.Stderr = &complaints
	output, err := command.Output()
	if err != nil {
		return "", fmt.Errorf("the site needs go %s: %w\n%s", command.Args[1], err, &complaints)
	}
	return string(output), nil
}
