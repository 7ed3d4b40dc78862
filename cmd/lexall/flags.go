package main

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/text/input"
	"github.com/lexall/lexall/langs"
)

const stdinPath = "-"

// dialectFlags choose a dialect and a design.
type dialectFlags struct {
	Lang   string      `short:"l" placeholder:"NAME" help:"A dialect, or the path of a .lex rule file. Default: by each file's extension."`
	Design core.Design `short:"d" placeholder:"NAME" help:"article, list, longest, table, switch or lanes. Default: article, or lanes for a rule file."`

	opened map[string]*core.Dialect
}

// dialectFor gives the dialect to lex path with, and compiles each only once.
// It is not safe for concurrent use.
func (f *dialectFlags) dialectFor(path string) (*core.Dialect, error) {
	name := f.Lang
	if name == "" {
		d := langs.ForFile(path)
		if d == nil {
			return nil, needsLang(path)
		}
		name = d.Name
	}
	if d := f.opened[name]; d != nil {
		return d, nil
	}
	d, err := langs.Open(name, f.Design)
	if err != nil {
		return nil, err
	}
	if f.opened == nil {
		f.opened = map[string]*core.Dialect{}
	}
	f.opened[name] = d
	return d, nil
}

func needsLang(path string) error {
	var names []string
	for _, d := range langs.All() {
		names = append(names, d.Name)
	}
	advice := fmt.Sprintf("pass --lang with %s, or a .lex rule file", strings.Join(names, ", "))
	switch extension := filepath.Ext(path); {
	case path == stdinPath:
		return errors.New("no file name tells the dialect: " + advice)
	case extension == "":
		return fmt.Errorf("%s: neither a command nor a file name with an extension: %s; \"lexall check\" takes folders, and \"lexall --help\" lists the commands", path, advice)
	default:
		return fmt.Errorf("%s: unknown extension %q: %s", path, extension, advice)
	}
}

// warnOfRepeats tells of a dialect or a design that a later one overrides.
func warnOfRepeats(con *console, parsed *kong.Context) {
	given := map[*kong.Flag]int{}
	for _, element := range parsed.Path {
		flag := element.Flag
		if flag == nil || flag.IsSlice() || flag.Name != "lang" && flag.Name != "design" {
			continue
		}
		if given[flag]++; given[flag] == 2 {
			con.warn("%s takes one --%s (-%c), so only the last is used: %v; \"lexall compare\" takes several",
				parsed.Selected().Path(), flag.Name, flag.Short, parsed.FlagValue(flag))
		}
	}
}

// textFlags say where the text comes from, besides files.
type textFlags struct {
	Expr     exprFlag `short:"e" placeholder:"TEXT" help:"Lex this text instead of files."`
	Encoding string   `placeholder:"NAME" help:"The input's encoding, such as windows-1252. Default: by byte-order mark, else UTF-8."`
}

// paths gives what to read: the files, or stdinPath for --expr and standard input.
func (f *textFlags) paths(files []string) ([]string, error) {
	if f.Expr.given && len(files) > 0 {
		return nil, fmt.Errorf("--expr cannot be used together with files, such as %q", files[0])
	}
	if len(files) == 0 {
		return []string{stdinPath}, nil
	}
	return files, nil
}

// read gives the source for one of paths' results.
func (f *textFlags) read(con *console, path string) (*core.Source, error) {
	switch {
	case f.Expr.given:
		return core.NewSource("<expr>", f.Expr.text)
	case path == stdinPath:
		return input.Read("<stdin>", con.in, f.Encoding)
	default:
		return input.ReadFile(path, f.Encoding)
	}
}

// An exprFlag takes the next argument even if it is empty or looks like a flag.
type exprFlag struct {
	text  string
	given bool
}

func (e *exprFlag) Decode(ctx *kong.DecodeContext) error {
	token := ctx.Scan.Pop()
	if token.IsEOL() {
		return errors.New("expected the text to lex")
	}
	e.text, e.given = fmt.Sprint(token.Value), true
	return nil
}
