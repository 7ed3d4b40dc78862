package highlight

import (
	"encoding/xml"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/alecthomas/chroma/v2"
	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"github.com/lexall/lexall/core"
	"github.com/lexall/lexall/langs/aspl"
)

func write(t testing.TB, w io.Writer, options Options, text string) error {
	src, err := core.NewSource("</title>.aspl", text)
	require.NoError(t, err)
	highlighter, err := New(options)
	require.NoError(t, err)
	return highlighter.Write(w, aspl.Dialect, src)
}

func highlighted(t *testing.T, options Options, text string) string {
	var out strings.Builder
	require.NoError(t, write(t, &out, options, text))
	return out.String()
}

// textIn gives the text of each element of this name, and fails on bad markup.
func textIn(t *testing.T, page, element string) (texts []string) {
	decoder := xml.NewDecoder(strings.NewReader(page))
	decoder.AutoClose = []string{"meta"}
	decoder.Strict = element == "text" // only SVG is XML
	for inside := false; ; {
		token, err := decoder.Token()
		if err == io.EOF {
			return texts
		}
		require.NoError(t, err)
		switch token := token.(type) {
		case xml.StartElement:
			if token.Name.Local == element {
				inside, texts = true, append(texts, "")
			}
		case xml.EndElement:
			inside = inside && token.Name.Local != element
		case xml.CharData:
			if inside {
				texts[len(texts)-1] += string(token)
			}
		}
	}
}

const (
	awkward = "\ufeff\"</code><b>&amp;\x1b[2J\"\r\n\u202e\x00\uffff//]]>\r語"
	spelled = `"</code><b>&amp;\x1b[2J"` + "\n" + `\u202e\x00\uffff//]]>` + "\n語"
)

func TestSourceStaysText(t *testing.T) {
	assert.Equal(t, spelled, highlighted(t, Options{Format: "ansi"}, awkward))
	colored := highlighted(t, Options{Format: "ansi", Color: true}, awkward)
	assert.Equal(t, spelled, regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(colored, ""))

	page := highlighted(t, Options{Format: "html"}, awkward)
	assert.Equal(t, []string{spelled}, textIn(t, page, "code"))
	assert.Equal(t, []string{"</title>.aspl"}, textIn(t, page, "title"))

	picture := highlighted(t, Options{Format: "svg"}, awkward)
	assert.Equal(t, strings.SplitAfter(spelled, "\n"), textIn(t, picture, "text"))
}

func TestHTMLLosesNothingBetweenBatches(t *testing.T) {
	for _, text := range []string{"", strings.Repeat("a\n", batchSize/2), strings.Repeat("a+\n", batchSize)} {
		assert.Equal(t, []string{text}, textIn(t, highlighted(t, Options{Format: "html"}, text), "code"))
	}
}

func TestSVGGoesOnWhereABatchEnded(t *testing.T) {
	text := strings.Repeat("a+", batchSize/2) + "b\nc"
	picture := highlighted(t, Options{Format: "svg"}, text)
	assert.Equal(t, text, strings.Join(textIn(t, picture, "text"), ""))
	assert.Equal(t, []string{"(12.0 8.0)", "(34828.0 8.0)", "(12.0 24.8)"}, regexp.MustCompile(`\(.*?\)`).FindAllString(picture, -1))
}

func TestTerminalPalettes(t *testing.T) {
	assert.Equal(t, "\x1b[35mif\x1b[0m \x1b[36m1\x1b[0m", highlighted(t, Options{Format: "ansi", Color: true}, "if 1"))
	assert.Contains(t, highlighted(t, Options{Format: "ansi", Style: "Monokai", Color: true}, "if"), "\x1b[38;5;")
	assert.Contains(t, highlighted(t, Options{Format: "ansi", Style: "monokai", Color: true, TrueColor: true}, "if"), "\x1b[38;2;")
}

func TestSVGIsSizedByCells(t *testing.T) {
	size := regexp.MustCompile(`viewBox="[^"]+"`)
	ascii := size.FindString(highlighted(t, Options{Format: "svg"}, "abcdefg\nx"))
	assert.Equal(t, `viewBox="0 0 84 58"`, ascii)
	assert.Equal(t, ascii, size.FindString(highlighted(t, Options{Format: "svg"}, "\t語é\nx\n")))
}

func TestEveryStyleGivesAPageItsColours(t *testing.T) {
	for _, name := range Styles() {
		style, err := styleFor(Options{Format: "svg", Style: name})
		require.NoError(t, err)
		page := style.Get(chroma.Background)
		assert.True(t, page.Colour.IsSet() && page.Background.IsSet() && page.Colour != page.Background, name)
		assert.Equal(t, 1, strings.Count(highlighted(t, Options{Format: "svg", Style: name}, `@ "s" //c`), "<rect"), name)
	}
}

func TestFailedWriteIsReported(t *testing.T) {
	reader, writer := io.Pipe()
	reader.Close()
	for _, format := range []string{"ansi", "html", "svg"} {
		assert.ErrorIs(t, write(t, writer, Options{Format: format}, "x"), io.ErrClosedPipe, format)
	}
}
