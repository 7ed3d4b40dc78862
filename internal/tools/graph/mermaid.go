package graph

import (
	"fmt"
	"strings"
	"unicode/utf16"
)

// Mermaid writes the diagram as a Mermaid flowchart.
func (d *Diagram) Mermaid() string {
	var out strings.Builder
	fmt.Fprintf(&out, "flowchart LR\n  start[ ] --> s%s\n  style start fill:none,stroke:none\n", d.States[0].Name)
	for _, state := range d.States {
		shape, text := "((%s))", state.Name
		if state.Accepting {
			shape = "(((%s)))"
		}
		if state.Rule != "" {
			text += "\n" + state.title()
		}
		fmt.Fprintf(&out, "  s%s"+shape+"\n", state.Name, mermaidString(text))
	}
	for _, edge := range d.Edges {
		arrow := "-->"
		if edge.Epsilon {
			arrow = "-.->"
		}
		fmt.Fprintf(&out, "  s%s %s|%s| s%s\n", edge.From, arrow, mermaidString(edge.Label), edge.To)
	}
	if caption := d.caption(); caption != nil {
		fmt.Fprintf(&out, "  folded[%s]\n", mermaidString(strings.Join(caption, "\n")))
	}
	return out.String()
}

// Mermaid's defaults, which a diagram cannot raise for itself.
const (
	mermaidMaxEdges    = 500
	mermaidMaxTextSize = 50_000 // in UTF-16 units
)

// MermaidLimit says why Mermaid, as it comes, will not draw the diagram, or gives "".
func (d *Diagram) MermaidLimit() string {
	if edges := len(d.Edges) + 1; edges > mermaidMaxEdges { // one leads to the start state
		return fmt.Sprintf("this graph has %d edges, and by default Mermaid draws no more than %d (maxEdges)", edges, mermaidMaxEdges)
	}
	if size := len(utf16.Encode([]rune(d.Mermaid()))); size > mermaidMaxTextSize {
		return fmt.Sprintf("this graph has %d characters, and by default Mermaid reads no more than %d (maxTextSize)", size, mermaidMaxTextSize)
	}
	return ""
}

// mermaidString writes as an entity whatever Mermaid could take for its own
// syntax, HTML or Markdown.
func mermaidString(text string) string {
	var out strings.Builder
	for i, r := range text {
		switch {
		case r == '\n':
			out.WriteString("<br>")
		case strings.ContainsRune("\"#$%&*:;<>\\_`|~()!", r), i == 0 && (r == '+' || r == '-'):
			fmt.Fprintf(&out, "#%d;", r)
		default:
			out.WriteRune(r)
		}
	}
	return `"` + out.String() + `"`
}
