package playground

import (
	"bytes"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/aspl"
)

const (
	kindCells = "#tokens td:nth-child(2)"
	textCells = "#tokens td:nth-child(3)"
	markup    = `</script><img id="injected" src=x><!--`
	sumRules  = "dialect sum\nNumber number /[0-9]+/\nPlus operator \"+\"\n"
)

func TestInBrowser(t *testing.T) {
	browser, home := startBrowser(t), startServer(t, newHandler(t))
	for name, test := range map[string]func(p tab, home string){
		"typing":            typing,
		"hovering":          hovering,
		"stepping":          stepping,
		"automaton's state": steppingThroughStates,
		"comparing":         comparing,
		"editing a grammar": editingGrammar,
		"drawing":           drawingGrammar,
		"no Graphviz":       withoutGraphviz,
		"link":              followingLink,
		"bad link":          followingBadLink,
		"markup":            typingMarkup,
		"limits":            reachingLimits,
		"slow reply":        slowReply,
		"narrow window":     narrowWindow,
		"exported trace":    exportedTrace,
	} {
		t.Run(name, func(t *testing.T) { test(newTab(t, browser), home) })
	}
}

func typing(p tab, home string) {
	p.open(home)
	p.shows("#source-panel .keyword", "func", "var", "if", "print", "return", "var")
	p.paste("#source", `"🎉🎉" `)
	p.press("nil @1")
	p.shows(kindCells, "String", "Nil", "Error", "Number", "EOF")
	p.shows("#source-panel .keyword", "nil")
	p.shows("#source-panel .error", "@")
	p.mentions("#mistakes", "1:10 unexpected character '@'")
	p.choose("#lang", "greedy")
	p.shows(kindCells, "String", "Space", "Identifier", "Space", "Identifier", "Number", "EOF")
}

func hovering(p tab, home string) {
	p.open(home + link("text", `"😀" + 12`))
	p.shows(kindCells, "String", "Plus", "Number", "EOF")
	p.hover("#source-panel .number")
	p.shows("#tokens .pointed code", "12")
	p.hover("#tokens .operator")
	p.shows("#source-panel .pointed", "+")
}

func stepping(p tab, home string) {
	p.open(home + link("view", "step", "lang", "greedy", "text", "🍎b+1"))
	p.mentions(".story", "Nothing is read yet")
	p.click("#forward")
	p.press(kb.ArrowRight + kb.ArrowRight + kb.ArrowLeft)
	p.mentions(".counter", "2 / ")
	p.do(chromedp.KeyEvent(kb.ArrowRight, chromedp.KeyModifiers(chromedp.ModifierShift)))
	p.shows(".story", "Emit Identifier with 🍎b.")
	p.click("#back")
	p.shows("#source-panel .leftovers", "🍎b")
	p.mentions(".facts", "Plus (1)")
	p.press(kb.End)
	p.shows("#stepper .chips span", "Identifier", "Plus", "Number", "EOF")
	p.press(kb.Home)
	p.click("#play")
	p.expect(`document.querySelector("#stepper input").valueAsNumber >= 2`, true)
	p.choose("#design", "lanes")
	p.mentions("#stepper .notice", "not traced")
}

func steppingThroughStates(p tab, home string) {
	p.open(home + link("view", "step", "design", "table", "rules", sumRules, "text", "12+"))
	p.expect(`document.querySelectorAll("#state tbody tr").length`, 2.0)
	p.mentions("#state .pointed", "0-9")
	p.press(kb.ArrowRight + kb.ArrowRight)
	p.mentions("#state h3", "accepts Number")
	p.shows("#source-panel .progress", "12")
}

func comparing(p tab, home string) {
	p.open(home + link("text", "x1 +"))
	p.shows(kindCells, "Identifier", "Plus", "EOF")
	p.click(`[value="compare"]`)
	p.shows("#comparison th", "At", "Text", "Differs", "aspl", "kaleidoscope", "brischeme", "qak", "greedy")
	p.shows("#comparison code", "x", "1", "+")
	p.shows(`#comparison [rowspan="2"]`, "Identifier", "Identifier", "Ident", "Identifier")
	p.shows("#comparison tr:nth-child(2) .token", "Number")
	p.click("#diff")
	p.shows("#comparison code", "x", "1")
}

func editingGrammar(p tab, home string) {
	p.open(home + link("view", "grammar", "lang", "brischeme", "text", "1+2"))
	p.shows(kindCells, "Num", "Plus", "Num", "EOF")
	p.paste("#rules", sumRules)
	p.shows(kindCells, "Number", "Plus", "Number", "EOF")
	p.shows("#automaton-size", "3 states")
	p.press(`One number "1"`)
	p.mentions("#findings", "4:1")
	p.mentions("#findings", "One")
	p.paste("#rules", "dialect sum\n# 🎉\nNumber nombre /1/\n")
	p.shows("#rules-panel .error", "nombre")
	p.shows(kindCells)
	p.paste("#rules", strings.Repeat("\n", 50)+sumRules+`Again operator "+"`)
	p.mentions("#findings", "54:1")
	p.run(`document.querySelector("#rules-panel .scroll").scrollTop = 0`)
	p.click("#findings button")
	p.expect(`document.querySelector("#rules-panel .scroll").scrollTop > 0`, true)
	p.paste("#rules", "dialect big\nBig number /[12+]*1[12+]{10}/\n")
	p.mentions("#findings", "the page shows at most 1000")
	p.shows(kindCells, "Error", "Error", "Error", "EOF")
}

func drawingGrammar(p tab, home string) {
	if _, err := exec.LookPath("dot"); err != nil {
		lacking(p.T, "no Graphviz on PATH")
	}
	p.open(home + link("view", "grammar", "rules", sumRules+"Tag string \"</text><script>\"\n"))
	p.expect(`document.querySelector("#drawing img")?.naturalWidth > 0`, true)
}

func withoutGraphviz(p tab, home string) {
	p.Setenv("PATH", p.TempDir())
	p.open(home + link("view", "grammar", "rules", sumRules))
	p.mentions("#drawing-note", "Graphviz")
	p.mentions("#transitions", "Number")
}

func followingLink(p tab, home string) {
	p.open(home + link("view", "grammar"))
	p.mentions("#tokens", "EOF")
	p.paste("#rules", sumRules)
	p.paste("#source", "1+ 🎉&#%")
	p.choose("#design", "longest")
	p.click("#trivia")
	p.click(`[value="step"]`)
	p.mentions(".story", "Nothing is read yet")
	p.press(kb.ArrowRight + kb.ArrowRight)
	p.expect(`location.hash.includes("step=2")`, true)
	address, err := chromedp.Run(p.ctx, chromedp.Location())
	require.NoError(p, err)

	p.open("about:blank")
	p.open(address)
	p.shows(".story", "Plus does not match here.")
	p.expect(`[source.value, rules.value, design.value, trivia.checked]`, []any{"1+ 🎉&#%", sumRules, "longest", true})
}

func followingBadLink(p tab, home string) {
	p.open(home + link("v", "2"))
	p.mentions("#link-failure", "version 2")
	p.run(`location.hash = "v=1&lang=cobol"`)
	p.mentions("#link-failure", `unknown lang, "cobol"`)
}

func typingMarkup(p tab, home string) {
	p.open(home + link("text", "//"+markup, "trivia", "1"))
	p.shows("#source-panel .comment", "//"+markup)
	p.shows(textCells, "//"+strings.ReplaceAll(markup, " ", "␣"), "")
	p.expect(`document.querySelector("#injected")`, nil)
}

func reachingLimits(p tab, home string) {
	p.open(home + link("view", "step", "design", "longest", "text", strings.Repeat("+ ", 500)))
	p.mentions("#stepper .notice", "limit of 20000 steps")
	p.paste("#source", strings.Repeat("x ", maxTextSize))
	p.mentions("#failure", "at most 16 KiB")
}

// slowReply holds back the reply about one text until a later text is on show.
func slowReply(p tab, _ string) {
	handler := newHandler(p.T)
	arrived, release, answered := make(chan struct{}), make(chan struct{}), make(chan struct{})
	p.open(startServer(p.T, http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		r.Body = io.NopCloser(bytes.NewReader(body))
		if bytes.Contains(body, []byte("slow")) {
			defer close(answered)
			close(arrived)
			select {
			case <-release:
			case <-p.Context().Done():
			}
		}
		handler.ServeHTTP(w, r)
	})) + link("text", "slow"))
	select {
	case <-arrived:
	case <-time.After(patience):
		p.Fatal("the page never sent its text")
	}
	p.paste("#source", "1234")
	p.shows(kindCells, "Number", "EOF")
	close(release)
	<-answered
	p.do(chromedp.Evaluate[chromedp.Void](`fetch("base.css").then(reply => reply.text())`, chromedp.EvalAwaitPromise))
	p.shows(kindCells, "Number", "EOF")
	p.shows("#failure")
}

func narrowWindow(p tab, home string) {
	p.do(chromedp.EmulateViewport(400, 800))
	p.open(home + link("lang", "brischeme", "design", "table"))
	p.mentions("#tokens", "EOF")
	for _, view := range []string{"tokens", "step", "compare", "grammar"} {
		p.click(`[value="` + view + `"]`)
		p.expect(`document.body.ariaBusy`, "false")
		p.expect(`document.documentElement.scrollWidth <= 400`, true)
	}
}

func exportedTrace(p tab, _ string) {
	src, err := core.NewSource("page.aspl", "\ufeff\"😀\"\r\n//"+markup)
	require.NoError(p, err)
	var page bytes.Buffer
	require.NoError(p, WriteTrace(&page, aspl.Dialect, src, true))
	path := filepath.Join(p.TempDir(), "trace.html")
	require.NoError(p, os.WriteFile(path, page.Bytes(), 0o600))

	p.open("file://" + filepath.ToSlash(path))
	p.mentions(".story", "Nothing is read yet")
	p.press(kb.End)
	p.shows("#listing :is(.string, .comment)", `"😀"`, "//"+markup)
	p.expect(`document.querySelector("#injected")`, nil)
	p.expect(`getComputedStyle(document.querySelector("#listing .comment")).fontStyle`, "italic")
}
