package completion

import (
	"slices"
	"strings"

	"github.com/alecthomas/kong"
)

// A command is what a script needs to know of one of kong's nodes.
type command struct {
	Path        string // such as "lexall/grammar/lint"
	Subcommands []subcommand
	Flags       []flag
	Arguments   Values
}

type subcommand struct{ Name, Help string }

type flag struct {
	Names      []string // with their dashes, the long one first
	Help       string
	TakesValue bool
	Values     Values
}

// commands lists node and all below it.
func commands(node *kong.Node, path string, valuesOf func(*kong.Value) Values) []command {
	values := func(value *kong.Value) Values {
		if value.Enum != "" {
			return Values{Words: value.EnumSlice()}
		}
		return valuesOf(value)
	}
	self, acting := command{Path: path}, node
	if node.DefaultCmd != nil { // its flags and arguments need not follow its name
		acting = node.DefaultCmd
	}
	for _, f := range slices.Concat(acting.AllFlags(true)...) {
		entry := flag{Names: []string{"--" + f.Name}, Help: summary(f.Help), TakesValue: !f.IsBool()}
		if f.Short != 0 {
			entry.Names = append(entry.Names, "-"+string(f.Short))
		}
		if entry.TakesValue {
			entry.Values = values(f.Value)
			entry.Values.list = f.IsSlice() && f.Tag.Sep == ','
		}
		self.Flags = append(self.Flags, entry)
	}
	if len(acting.Positional) > 0 { // a command's arguments are all of one sort
		self.Arguments = values(acting.Positional[0])
	}
	var below []command
	for _, child := range node.Children {
		if !child.Hidden {
			self.Subcommands = append(self.Subcommands, subcommand{child.Name, summary(child.Help)})
			below = append(below, commands(child, path+"/"+child.Name, valuesOf)...)
		}
	}
	return append([]command{self}, below...)
}

// summary is the first sentence of a help text.
func summary(help string) string {
	first, _, _ := strings.Cut(help, ". ")
	return strings.TrimSuffix(first, ".")
}
