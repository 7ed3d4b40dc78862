package site

import (
	"encoding/json"
	"fmt"
	"html"
	"html/template"
	"io/fs"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	goldhtml "github.com/yuin/goldmark/renderer/html"
	"github.com/yuin/goldmark/text"

	"github.com/lexall/lexall/internal/tools/course"
)

var markdown = goldmark.New(
	goldmark.WithExtensions(extension.NewTable(extension.WithTableCellAlignMethod(extension.TableCellAlignAttribute))),
	goldmark.WithParserOptions(parser.WithAutoHeadingID()),
	goldmark.WithRendererOptions(goldhtml.WithUnsafe()), // answers are in <details>
)

func (b builder) renderMarkdown(p *page, name string) error {
	lesson, err := course.Read(b.checkout, name)
	if err != nil {
		return err
	}
	p.Part = "manual"
	if strings.HasPrefix(name, "docs/course/") {
		p.Part = "lessons"
	}
	source, err := markExercises(lesson)
	if err != nil {
		return err
	}
	document := markdown.Parser().Parse(text.NewReader(source))
	if heading, ok := document.FirstChild().(*ast.Heading); ok {
		p.Title = strings.ReplaceAll(string(heading.Lines().Value(source)), "`", "")
	}
	var consoles []ast.Node
	err = ast.Walk(document, func(node ast.Node, entering bool) (status ast.WalkStatus, err error) {
		if !entering {
			return ast.WalkContinue, nil
		}
		switch node := node.(type) {
		case *ast.Link:
			node.Destination, err = b.follow(p, name, string(node.Destination))
		case *ast.Image:
			node.Destination, err = b.follow(p, name, string(node.Destination))
		case *ast.FencedCodeBlock:
			if string(node.Language(source)) == "console" {
				consoles = append(consoles, node)
			}
		}
		return ast.WalkContinue, err
	})
	if err != nil {
		return err
	}
	for _, block := range consoles {
		b.linkExamples(p, block, source, hintFor(block, source, lesson))
	}
	var body strings.Builder
	err = markdown.Renderer().Render(&body, source, document)
	p.Body = template.HTML(body.String())
	return err
}

// markExercises puts each exercise in an element that exercises.js makes into a form.
func markExercises(lesson course.Page) ([]byte, error) {
	source := lesson.Text
	for _, e := range slices.Backward(lesson.Exercises) {
		data, err := json.Marshal(e)
		if err != nil {
			return nil, err
		}
		source = source[:e.Start] + fmt.Sprintf(
			"\n<div class=\"exercise\" data-exercise=\"%s\">\n\n%s\n\n<details><summary>Answer</summary>\n\n%s\n\n</details>\n</div>\n\n",
			html.EscapeString(string(data)), e.Question, e.Solution) + source[e.End:]
	}
	return []byte(source), nil
}

// follow adds what a link in the named document leads to, and gives the link for its page.
func (b builder) follow(p *page, name, destination string) ([]byte, error) {
	link, err := url.Parse(destination)
	if err != nil || link.Scheme != "" || link.Host != "" || link.Path == "" {
		return []byte(destination), nil
	}
	folder := path.Dir(name)
	if path.IsAbs(link.Path) { // from the top of the repository, as on GitHub
		folder = "."
	}
	target := path.Join(folder, link.Path)
	if _, err := fs.Stat(b.checkout, target); err != nil {
		return nil, fmt.Errorf("%s: the link to %s leads to nothing in the checkout", name, destination)
	}
	target, err = b.add(target)
	link.Path = p.Root() + target
	return []byte(link.String()), err
}

// hintFor gives the keys of the comment above a console block, if there is one.
func hintFor(block ast.Node, source []byte, lesson course.Page) map[string]string {
	if comment, ok := block.PreviousSibling().(*ast.HTMLBlock); ok {
		for _, hint := range lesson.Hints {
			if lesson.Text[hint.Start:hint.End] == string(comment.Lines().Value(source)) {
				return hint.Keys
			}
		}
	}
	return nil
}

// linkExamples puts the playground's links for a console block under it.
func (b builder) linkExamples(p *page, block ast.Node, source []byte, hint map[string]string) {
	var examples []example
	for _, command := range commandsIn(string(block.Lines().Value(source))) {
		for _, e := range examplesOf(b.checkout, command) {
			for key, value := range hint {
				e.keys.Set(key, value)
			}
			examples = append(examples, e)
		}
		hint = nil // it is for the first command
	}
	if len(examples) == 0 {
		return
	}
	links := ast.NewParagraph()
	links.SetAttributeString("class", "examples")
	for _, e := range examples {
		label := "Open in the playground"
		if len(examples) > 1 {
			label += ": " + e.subject
		}
		words := ast.NewString([]byte(label))
		words.SetRaw(true) // escaped, with its backslashes left alone
		link := ast.NewLink()
		link.Destination = []byte(p.Root() + "index.html#" + e.keys.Encode())
		link.AppendChild(link, words)
		links.AppendChild(links, link)
	}
	block.Parent().InsertAfter(block.Parent(), block, links)
}
