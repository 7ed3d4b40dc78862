package playground

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"net/http"
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/internal/tools/site"
)

var siteTests = browserTests{
	"first load": loadingSite,
	"overrun":    overrunning,
	"examples":   openingExamples,
	"exercises":  doingExercises,
}

// startSite builds the site, and serves it as plain files under a sub-path.
func startSite(t *testing.T) string {
	folder := t.TempDir()
	err := site.Build(folder)
	if errors.Is(err, site.ErrNoGraphviz) {
		lacking(t, err.Error())
	}
	require.NoError(t, err)
	return startServer(t, confineWorkers(http.StripPrefix("/class/lexers", http.FileServer(http.Dir(folder))))) + "class/lexers/"
}

// confineWorkers sends each worker with a security policy, as the page's does not
// reach it. A load from elsewhere then fails the test of its tab.
func confineWorkers(files http.Handler) http.Handler {
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		if strings.HasSuffix(r.URL.Path, "-worker.js") {
			w.Header().Set("Content-Security-Policy", "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'")
		}
		files.ServeHTTP(w, r)
	})
}

// loads lists what the page has fetched. The browser lists what a worker imports there too.
const loads = `performance.getEntriesByType("resource").map(entry => entry.name)`

func loadingSite(p tab, home string) {
	p.open(home)
	addresses, err := chromedp.Run(p.ctx, chromedp.Evaluate[[]string](loads))
	require.NoError(p, err)
	assert.Contains(p, addresses, home+"lexall.bin")
	assert.NotContains(p, addresses, home+"graphviz-worker.js")
	var packed bytes.Buffer
	for _, address := range append(addresses, home) {
		require.True(p, strings.HasPrefix(address, home), address)
		reply, err := http.Get(address)
		require.NoError(p, err)
		packer := gzip.NewWriter(&packed)
		_, err = io.Copy(packer, reply.Body)
		require.NoError(p, errors.Join(err, packer.Close(), reply.Body.Close()))
	}
	assert.Less(p, packed.Len(), 3_000_000)
	p.Logf("first load: %d bytes gzipped", packed.Len())

	p.click(`#views [value="automata"]`)
	p.expect(`document.querySelector("#nfa-drawing .node") !== null`, true)
	p.expect(fmt.Sprintf(`%s.includes(%q)`, loads, home+"graphviz-worker.js"), true)
	p.expect(fmt.Sprintf(`%s.filter(address => !address.startsWith(%q))`, loads, home), []any{})
}

func overrunning(p tab, home string) {
	p.open(home + link("view", "grammar", "rules", sumRules, "text", "1"))
	p.run(`window.patient = setTimeout; window.setTimeout = (f, ms) => patient(f, ms >= 10_000 ? 10 : ms)`)
	p.paste("#rules", "dialect slow\nSlow number /[12]*1[12]{13}/\n")
	p.mentions("body", "longer than the limit of 10s")
	p.run(`window.setTimeout = patient`)
	p.paste("#rules", sumRules)
	p.paste("#source", "1+")
	p.shows(kindCells, "Number", "Plus", "EOF")
	p.shows("#failure")
}

// openingExamples goes as a student does to a lesson's example, and then opens those of every lesson.
func openingExamples(p tab, home string) {
	follow := func(css string) { // by script, as the nodes that a click looks up go stale with each new page
		p.expect(fmt.Sprintf(`document.querySelector(%q) !== null`, css), true)
		p.run(fmt.Sprintf(`{ const link = document.querySelector(%q); setTimeout(() => link.click()) }`, css))
	}
	p.open(home)
	follow(`#site [href$="course/README.html"]`)
	p.shows("#site [aria-current=true]", "Lessons")
	follow(`#contents [href$="3-list.html"]`)
	p.shows("h1", "3. The transformation list")
	follow(`.examples [href*="design=list"]`)
	p.shows(kindCells, "If", "Name", "Less", "Equal", "Name", "EOF")

	p.do(chromedp.Navigate(home + "docs/course/README.html"))
	fragments, err := chromedp.Run(p.ctx, chromedp.Evaluate[[]string](`Promise.all([...document.querySelectorAll("#contents a")].map(async lesson => {
		const page = new DOMParser().parseFromString(await (await fetch(lesson.href)).text(), "text/html");
		return [...page.querySelectorAll(".examples a")].map(link => link.hash);
	})).then(lists => lists.flat())`, chromedp.EvalAwaitPromise))
	require.NoError(p, err)
	require.Greater(p, len(fragments), 20)
	p.open(home)
	for _, fragment := range fragments {
		p.run(fmt.Sprintf(`document.body.ariaBusy = "true"; location.hash = %q`, fragment))
		p.settle()
		p.shows("#failure, #link-failure")
	}
}

func doingExercises(p tab, home string) {
	answer := func(exercise, text, verdict, words string) {
		p.Helper()
		p.paste(exercise+" :is(input, textarea)", text)
		p.click(exercise + " button")
		p.mentions(exercise+" output", words)
		p.expect(fmt.Sprintf(`document.querySelector(%q).className`, exercise+" output"), verdict)
	}
	const tokens, rules, pattern = `[data-exercise*="ififs"]`, `[data-exercise*="three operators"]`, `[data-exercise*="a word of ASPL"]`
	p.do(chromedp.EmulateViewport(400, 720), chromedp.Navigate(home+"docs/course/3-list.html"))
	p.expect(`document.forms.length > 0 && document.documentElement.scrollWidth <= 400`, true)
	p.expect(loads+`.some(address => address.endsWith("lexall.bin"))`, false)
	answer(tokens, "Name ififs", "wrong", "Token 1")
	answer(tokens, "If if\nIf if\nName s\nLess <\nEqual =\nName elif", "right", "6 tokens")
	const less, lessEqual = "Less operator \"<\"\n", "LessEqual operator \"<=\"\n"
	answer(rules, "dialect order\nEqual operator \"=\"\n"+less+lessEqual, "wrong", `wrong is "<="`)
	answer(rules, "dialect order\nEqual operator \"=\"\n"+lessEqual+less, "right", "every input")

	p.do(chromedp.Navigate(home + "docs/course/2-switch.html"))
	answer(pattern, "(<b>", "wrong", "(<b>")
	answer(pattern, "[A-Za-z_][A-Za-z0-9_]+", "wrong", "does not match it")
	p.do(chromedp.Reload())
	p.expect(fmt.Sprintf(`document.querySelector(%q)?.value`, pattern+" input"), "[A-Za-z_][A-Za-z0-9_]+")

	// A browser that blocks cookies bars storage too.
	p.do(chromedp.Evaluate[chromedp.Void](`Object.defineProperty(window, "sessionStorage", { get() { throw new Error("barred") } });
		document.querySelectorAll("form").forEach(form => form.remove());
		import("../../exercises.js?again").then(() => {})`, chromedp.EvalAwaitPromise))
	answer(pattern, "[A-Za-z_][A-Za-z0-9_]*", "right", "no others")
}
