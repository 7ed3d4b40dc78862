package examples_test

import (
	"bufio"
	"flag"
	"fmt"
	"go/build"
	"go/scanner"
	"go/token"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
)

var whole = flag.Bool("whole", false, "compare on all of Go's source and Python's library, not on a sample")

// spell gives a line for each token but white space and EOF.
func spell(d *core.Dialect, src *core.Source, describe func(core.KindInfo, core.Token) string) (lines []string) {
	for t := range core.All(d.New(src, core.Options{Trivia: true})) {
		if kind := d.Kinds[t.Kind]; kind.Class != core.ClassWhitespace && t.Kind != core.KindEOF {
			lines = append(lines, describe(kind, t))
		}
	}
	return lines
}

func assertSameLines(t *testing.T, path string, want, got []string) {
	t.Helper()
	for i := range min(len(want), len(got)) {
		if want[i] != got[i] {
			assert.Equal(t, want[i], got[i], "%s: token %d", path, i+1)
			return
		}
	}
	assert.Equal(t, len(want), len(got), "%s: the number of tokens", path)
}

var goKinds = map[token.Token]string{
	token.IDENT: "Identifier", token.INT: "Int", token.FLOAT: "Float", token.IMAG: "Imaginary",
	token.CHAR: "Rune", token.STRING: "String", token.COMMENT: "Comment",
}

// scanGo gives each token's offset, and its kind or else its text.
func scanGo(text []byte) (lines []string, valid bool) {
	var s scanner.Scanner
	file := token.NewFileSet().AddFile("", -1, len(text))
	s.Init(file, text, nil, scanner.ScanComments)
	for at, kind, literal := s.Scan(); kind != token.EOF; at, kind, literal = s.Scan() {
		name, isLiteral := goKinds[kind]
		if !isLiteral {
			name = fmt.Sprint(kind, " ", kind.IsKeyword())
		}
		if kind != token.SEMICOLON || literal == ";" {
			lines = append(lines, fmt.Sprint(file.Offset(at), " ", name))
		}
	}
	return lines, s.ErrorCount == 0
}

func TestGoHasTheTokensOfGoScanner(t *testing.T) {
	d, root := load(t, "go.lex", ""), filepath.Join(build.Default.GOROOT, "src", "go")
	if *whole {
		root = build.Default.GOROOT
	}
	files, tokens := 0, 0
	require.NoError(t, filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() || filepath.Ext(path) != ".go" {
			return err
		}
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		want, valid := scanGo(text)
		if !valid {
			return nil
		}
		src, err := core.NewSource(path, string(text))
		require.NoError(t, err)
		assertSameLines(t, path, want, spell(d, src, func(kind core.KindInfo, t core.Token) string {
			if kind.Class == core.ClassKeyword || kind.Class == core.ClassOperator || kind.Class == core.ClassPunctuation {
				return fmt.Sprint(t.Start, " ", src.Slice(t.Span), " ", kind.Class == core.ClassKeyword)
			}
			return fmt.Sprint(t.Start, " ", kind.Name)
		}))
		files, tokens = files+1, tokens+len(want)
		return nil
	}))
	t.Logf("%d files, %d tokens", files, tokens)
	assert.Greater(t, files, 100)
}

// tokenizeLibrary prints, for each valid UTF-8 file, its path and then its tokens.
// From 3.12 on, tokenize takes an f-string apart, so files with one are left out.
const tokenizeLibrary = `
import ast, keyword, pathlib, sys, sysconfig, tokenize, warnings
warnings.simplefilter("ignore")
for path in sorted(pathlib.Path(sysconfig.get_path("stdlib")).glob(sys.argv[1])):
    try:
        ast.parse(path.read_bytes().decode("utf-8-sig"))
        with path.open("rb") as file:
            tokens = [(tokenize.tok_name[t.type], t) for t in tokenize.tokenize(file.readline)]
    except (SyntaxError, ValueError, RecursionError, tokenize.TokenError):
        continue
    if "site-packages" in path.parts or any(name in ("FSTRING_START", "TSTRING_START", "ERRORTOKEN") for name, _ in tokens):
        continue
    print("file", path)
    for name, t in tokens:
        if name in ("NEWLINE", "INDENT", "DEDENT"):
            print(name)
        elif name not in ("ENCODING", "NL", "ENDMARKER"):
            name = "KEYWORD" if name == "NAME" and keyword.iskeyword(t.string) else name
            print("%s %d:%d %d:%d" % (name, t.start[0], t.start[1] + 1, t.end[0], t.end[1] + 1))
`

var pythonTypes = map[core.Class]string{
	core.ClassKeyword: "KEYWORD", core.ClassLiteral: "KEYWORD", core.ClassIdentifier: "NAME", core.ClassNumber: "NUMBER",
	core.ClassString: "STRING", core.ClassComment: "COMMENT", core.ClassOperator: "OP", core.ClassPunctuation: "OP",
}

func TestPythonHasTheTokensOfTokenize(t *testing.T) {
	if _, err := exec.LookPath("python3"); err != nil {
		t.Skip(err)
	}
	pattern := "[a-c]*.py"
	if *whole {
		pattern = "**/*.py"
	}
	python := exec.CommandContext(t.Context(), "python3", "-c", tokenizeLibrary, pattern)
	python.Stderr = os.Stderr
	output, err := python.StdoutPipe()
	require.NoError(t, err)
	require.NoError(t, python.Start())
	wantIn, path := map[string][]string{}, ""
	for lines := bufio.NewScanner(output); lines.Scan(); {
		if name, isFile := strings.CutPrefix(lines.Text(), "file "); isFile {
			path, wantIn[name] = name, nil
		} else {
			wantIn[path] = append(wantIn[path], lines.Text())
		}
	}
	require.NoError(t, python.Wait())

	d, tokens := load(t, "python.lex", ""), 0
	for path, want := range wantIn {
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		src, err := core.NewSource(path, string(text))
		require.NoError(t, err)
		assertSameLines(t, path, want, spell(d, src, func(kind core.KindInfo, t core.Token) string {
			if t.Start == t.End {
				return strings.ToUpper(kind.Name)
			}
			return fmt.Sprint(pythonTypes[kind.Class], " ", src.Position(t.Start), " ", src.Position(t.End))
		}))
		tokens += len(want)
	}
	t.Logf("%d files, %d tokens", len(wantIn), tokens)
	assert.Greater(t, len(wantIn), 5)
}
