// Package completion writes a shell's completion script from kong's model of
// the command line, so that no command or flag can be left out.
//
// Each script works alike. It walks the words typed so far to find the command,
// and then offers a flag's values, the flags, or subcommands and arguments.
package completion

import (
	"embed"
	"io"
	"strings"
	"text/template"

	"github.com/alecthomas/kong"
)

//go:embed *.tmpl
var templates embed.FS

// Values are what a flag or an argument may be completed to.
type Values struct {
	Words []string
	Files bool
	list  bool // several, with commas
}

// Write prints the script for bash, zsh or fish. It asks valuesOf about each
// flag and argument that takes a value and has no enum.
func Write(w io.Writer, shell string, app *kong.Application, valuesOf func(*kong.Value) Values) error {
	quoting := strings.NewReplacer(`'`, `'\''`)
	if shell == "fish" {
		quoting = strings.NewReplacer(`'`, `\'`, `\`, `\\`)
	}
	script, err := template.New(shell+".tmpl").Funcs(template.FuncMap{
		"join":   strings.Join,
		"isList": func(values Values) bool { return values.list },
		"quote":  func(text string) string { return "'" + quoting.Replace(text) + "'" },
	}).ParseFS(templates, shell+".tmpl")
	if err != nil {
		return err
	}
	return script.Execute(w, struct {
		Program  string
		Commands []command
	}{app.Name, commands(app.Node, app.Name, valuesOf)})
}
