package main

import (
	"go/build"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/langs"
)

const modulePath = "github.com/lexall/lexall/"

// dependencies lists what importing one of our packages pulls in, besides the
// standard library. Our own packages go by their folders.
func dependencies(t *testing.T, folder string) []string {
	var found []string
	seen := map[string]bool{}
	var visit func(folder string)
	visit = func(folder string) {
		pkg, err := build.ImportDir(filepath.Join(repositoryRoot, folder), 0)
		require.NoError(t, err)
		for _, path := range pkg.Imports {
			if host, _, _ := strings.Cut(path, "/"); seen[path] || !strings.Contains(host, ".") {
				continue
			}
			name, ours := strings.CutPrefix(path, modulePath)
			seen[path], found = true, append(found, name)
			if ours {
				visit(name)
			}
		}
	}
	visit(folder)
	return found
}

func TestCoreImportsOnlyTheStandardLibrary(t *testing.T) {
	assert.Empty(t, dependencies(t, "core"))
}

func TestDialectsImportOnlyCore(t *testing.T) {
	for _, d := range langs.All() {
		assert.Equal(t, []string{"core"}, dependencies(t, "langs/"+d.Name), d.Name)
	}
}

func TestImportsRunOneWay(t *testing.T) {
	const libraries = "github.com/alecthomas/" // chroma, kong and participle
	for folder, barred := range map[string][]string{
		"internal/engine/automata": {"internal/engine/rules", "internal/designs", "grammar", "langs"},
		"internal/text/render":     {"internal/text/input", "grammar", "langs"},
		"grammar":                  {"langs", "conformance", "internal/text/render", "internal/text/diagnostic", libraries},
		"langs":                    {"conformance", "internal/text/render", "internal/text/diagnostic", libraries},
		"conformance":              {libraries},
	} {
		for _, dependency := range dependencies(t, folder) {
			for _, prefix := range barred {
				assert.False(t, strings.HasPrefix(dependency, prefix), "%s pulls in %s", folder, dependency)
			}
		}
	}
}
