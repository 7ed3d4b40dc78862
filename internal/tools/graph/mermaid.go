package graph

import (
	"fmt"
	"strings"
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
			text += "\n" + state.Rule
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
