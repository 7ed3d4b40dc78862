package grade

import (
	"context"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/internal/grade/process"
	"github.com/lexall/lexall/langs"
)

// judged gives the verdict on one run, without planning any inputs.
func judged(t *testing.T, dialect string, options Options, input string, run process.Result) *verdict {
	t.Helper()
	d, err := langs.Open(dialect, "")
	require.NoError(t, err)
	g := &Grader{options: options}
	g.language, err = newLanguage(d, options.Renames)
	require.NoError(t, err)
	g.read, err = g.newReader()
	require.NoError(t, err)
	v, err := g.newSession(t.Context()).judgeTokens(t.Context(), input, g.outputOf(run))
	require.NoError(t, err)
	return v
}

func TestOutputsAreJudged(t *testing.T) {
	for _, c := range []struct{ dialect, input, output, problem string }{
		{"aspl", "1", `{"kind":"number","text":"1","line":null,"value":1}` + "\r\n\r\n", ""},
		{"aspl", "1", `{"kind":"number","text":"1","end":2}`, "has end 2, expected 1"},
		{"aspl", "1", `{"kind":"number"}`, `got no "text"`},
		{"aspl", "1", `{"kind":"number","text":1}`, `"text" is no string`},
		{"aspl", "1", `{"type":"number"}`, `no "kind"`},
		{"aspl", "1", "\x1b[31mhello", `neither a JSON object nor in the article's format: \x1b[31mhello`},
		{"aspl", "1", `{"kind":"EOF"}` + "\n" + `{"kind":"Number","text":"1"}`, "got EOF"},
		{"aspl", "@!", `{"kind":"Error","text":"@!"}`, `expected Error "@"`},
		{"aspl", "\"'}\n\"", "Token{TOKEN_STRING, '\"'}\n\"'}\nToken{TOKEN_EOF, ''}\n", ""},
		{"aspl", "!=", "Token{TOKEN_BANG, '!'}\n", "expected TOKEN_BANG_EQUAL"},
		{"kaleidoscope", "def(3", "Keyword: \"def\"\nSpecial Symbol: \"(\"\nNumber: \"3.0\"\n", ""},
		{"kaleidoscope", "def", `Identifier: "def"`, "expected Keyword"},
		{"brischeme", "007+#t$", "TkLit (LNum 7)\nTkPrimOp Plus\nTkLit (LBool true)\nLEX ERROR: no.\nTkEnd\n", ""},
		{"brischeme", "#t", "TkLit (LBool false)", `expected Bool "true"`},
		{"brischeme", "+", "TkPrimOp Minus", "expected Plus"},
		{"qak", "(\n1", "( (1:0:1): (\nInteger literal (2:2:3): 1\n", ""},
		{"qak", "\n1", "Integer literal (1:1:2): 1\n", "has line 1, expected 2"},
		{"greedy", `"\\"`, `String(text: "\"\\\\\"", index 0, line: 1, col: 1)`, ""},
		{"greedy", "1 ", `Number(text: "1", index: 0, line: 1, col: 1)`, "expected Space"},
	} {
		v := judged(t, c.dialect, Options{}, c.input, process.Result{Stdout: c.output})
		assert.Equal(t, c.problem != "", v.failed(), "%s: %s", c.output, v.problem)
		assert.Contains(t, v.problem, c.problem)
	}
}

func TestExitStatusIsJudged(t *testing.T) {
	const name, mistake = `{"kind":"Identifier","text":"a"}` + "\n", `{"kind":"Error"}` + "\n"
	for _, c := range []struct {
		stop          bool
		input, output string
		fails         bool
	}{
		{false, "a", name, true},
		{false, "a@", name + mistake, false},
		{false, "a@", name, true},
		{true, "a@a", name, false},
		{true, "a@a", "", false},
		{true, "a@a", name + "line 1: what is @?", false},
		{true, "a a@", name, true},
		{true, "a", name, true},
	} {
		v := judged(t, "aspl", Options{StopAtError: c.stop}, c.input, process.Result{Stdout: c.output, Status: 1, State: "exit status 1"})
		assert.Equal(t, c.fails, v.failed(), "%+v: %s", c, v.problem)
	}
}

func TestEveryArticleFormatReadsBack(t *testing.T) {
	for _, d := range langs.All() {
		if d.AppendArticle == nil {
			continue
		}
		grader, err := New(t.Context(), d, Options{Strict: true})
		require.NoError(t, err)
		result, err := grader.Grade(t.Context(), func(_ context.Context, input string) (Output, error) {
			src, err := core.NewSource("input", input)
			if err != nil {
				return Output{}, err
			}
			var printed []byte
			for token := range core.All(d.New(src, core.Options{})) {
				printed = append(d.AppendArticle(printed, src, token), '\n')
			}
			return grader.outputOf(process.Result{Stdout: string(printed)}), nil
		})
		require.NoError(t, err)
		assert.Empty(t, result.Failures, d.Name)
	}
}

func TestOtherFormatsAreJudged(t *testing.T) {
	lox := Options{Lox: true, ErrorsOnStderr: true}
	giveUp := Options{Lox: true, ErrorsOnStderr: true, StopAtError: true}
	pattern := func(pattern string) Options { return Options{TokenPattern: regexp.MustCompile(pattern)} }
	const eof = "EOF  null\n"
	for _, c := range []struct {
		options                      Options
		input, stdout, stderr, wrong string
	}{
		{lox, "a 1.50", "IDENTIFIER a null\nNUMBER 1.50 1.5\n" + eof, codeCraftersGreeting, ""},
		{lox, "12345678", "TokenType.NUMBER 12345678 1.2345678E7", "", ""},
		{lox, "12", "NUMBER 12 1.0\n", "", "has the literal 1.0"},
		{lox, "\"a\nEOF  null\n\" \"\"", "STRING \"a\nEOF  null\n\" a\nEOF  null\n\nSTRING \"\" \n" + eof, "", ""},
		{lox, "\"a\r\nb\"", "STRING \"a\r\r\nb\" a\r\r\nb\r\nEOF  null\r\n", "", ""},
		{lox, "\"a\r\nb\"", "STRING \"a\nb\" a\nb\n" + eof, "", "expected String"},
		{lox, `"a\"`, `STRING "a\" a\` + "\n", "", ""},
		{lox, `"a b"`, `STRING "a b" a` + "\n", "", "has the literal a"},
		{lox, "@a", "IDENTIFIER a null\n" + eof, "[line 1] Error", ""},
		{lox, "@a", "IDENTIFIER a null\n" + eof, "", "wrote nothing to standard error"},
		{lox, "a", "IDENTIFIER a null\n" + eof, "debug", "wrote to standard error"},
		{lox, "a@a", "IDENTIFIER a null\n", "error", "got nothing"},
		{giveUp, "a@a", "IDENTIFIER a null\n" + eof, "error", ""},
		{giveUp, "a@a", "", "error", ""},
		{giveUp, "a a@", "IDENTIFIER a null\n", "error", "got nothing"},
		{lox, "@", "[line 1] Error\n", "", "not KIND lexeme literal"},
		{Options{}, "\"\n\"", "Token{TOKEN_STRING, '\"\r\n\"'}\r\n", "", ""},
		{pattern(`<(?P<kind>\w+)>`), "a 1", "tokens: <Identifier> <Number>", "", ""},
		{pattern(`<(?P<kind>\w+)>`), "a 1", "<Identifier> <String>", "", "got String"},
		{pattern(`'(?P<text>.*)'`), "a 1", "'a'\n'1'\n''\n", "", ""},
		{pattern(`'(?P<text>.*)'`), "a 1", "'a'\n'2'\n", "", `got "2"`},
		{pattern(`#(?P<line>\d+) (?P<kind>\w+)`), "\na", "#1 IDENTIFIER", "", "has line 1, expected 2"},
		{pattern(`#(?P<line>\d+) (?P<kind>\S+)`), "@\n+", "#2 ERROR\n#2 '+'", "", ""},
		{Options{Ignore: []*regexp.Regexp{regexp.MustCompile(`debug.*`)}}, "", "debug: hello\n", "", ""},
		{Options{Renames: []string{"WORD=If", "WORD=Else"}}, "else", `{"kind":"WORD","text":"else"}`, "", ""},
	} {
		v := judged(t, "aspl", c.options, c.input, process.Result{Stdout: c.stdout, Stderr: c.stderr})
		assert.Equal(t, c.wrong != "", v.failed(), "%q: %s", c.stdout, v.problem)
		assert.Contains(t, v.problem, c.wrong)
	}
}

func TestHintsNameTheFlag(t *testing.T) {
	for flag, run := range map[string]process.Result{
		"--output lox":    {Stdout: "IDENTIFIER a null\nEOF  null\n"},
		"--token-pattern": {Stdout: "<id a>"},
		"--errors stderr": {Stdout: `{"kind":"Identifier","text":"a"}` + "\n" + `{"kind":"Identifier","text":"b"}`, Stderr: "what is @?"},
		"--stop-at-error": {Stdout: `{"kind":"Identifier","text":"a"}`, Status: 1, State: "exit status 1"},
	} {
		assert.Contains(t, judged(t, "aspl", Options{}, "a@b", run).hint, flag)
	}
}

func TestTheExceptionIsKeptAboveALongStack(t *testing.T) {
	for _, exception := range []string{
		`Exception in thread "main" java.lang.StringIndexOutOfBoundsException: 2`,
		"panic: runtime error: index out of range",
		"TypeError: x is undefined",
	} {
		kept := tail("starting\n" + exception + strings.Repeat("\n\tat somewhere", 40) + "\nthe end")
		assert.Regexp(t, `^`+regexp.QuoteMeta(exception)+`(\n.*){8}\nthe end$`, kept)
	}
}
