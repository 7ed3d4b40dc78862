// Generate writes each built-in dialect's lexer into a folder of the current one.
package main

import (
	"log"
	"os"
	"path/filepath"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/designs/switch/codegen"
	"github.com/lexall/lexall/langs"
)

func main() {
	for _, d := range langs.All() {
		if err := write(d); err != nil {
			log.Fatal(err)
		}
	}
}

func write(d *core.Dialect) error {
	source, err := codegen.ForDialect(d, d.Name)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(d.Name, 0o777); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(d.Name, "lexer.go"), source, 0o666)
}
