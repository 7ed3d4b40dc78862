package rules

import (
	"slices"

	"github.com/lexall/lexall/core"
)

func (p *parser) indentation(fields []field) *core.Error {
	if p.Indentation != nil {
		return p.fail(p.joined(fields), "duplicate", "line %d already names the kind that ends a line", p.lineOf(p.lineEnd))
	}
	p.lineEnd, p.Indentation = fields[1], &Indentation{LineEnd: fields[1].text, CloserOf: map[string]string{}}
	return nil
}

func (p *parser) bracketsLine(fields []field) *core.Error {
	if len(fields)%2 == 0 {
		return p.fail(fields[len(fields)-1], "bad-line", "brackets come in pairs, and this opener has no closer")
	}
	p.brackets = append(p.brackets, fields[1:]...)
	return nil
}

func (p *parser) checkIndentation() {
	if p.Indentation == nil {
		if _, wrongLine := p.kinds["indentation"]; p.brackets != nil && !wrongLine {
			p.note(p.fail(p.brackets[0], "bad-line", "brackets mean nothing without an indentation line"))
		}
		return
	}
	for _, kind := range IndentationKinds {
		if own, taken := p.kinds[kind]; taken {
			err := p.fail(own.kind, "bad-name", "the indentation line declares the kind %s, whose tokens are empty", kind)
			p.note(withHint(err, "give this rule another kind, such as LineEnd"))
		}
	}
	if class := p.classOf(p.lineEnd); class != "" && !IsBlank(class) {
		p.note(p.fail(p.lineEnd, "bad-kind", "the kind that ends a line must have the class whitespace or comment, and %s has %s", p.lineEnd.text, class))
	}
	for i, f := range p.brackets {
		own, other := &p.Indentation.Openers, p.Indentation.Closers
		if i%2 == 1 {
			own, other = &p.Indentation.Closers, p.Indentation.Openers
			p.Indentation.CloserOf[p.brackets[i-1].text] = f.text
		}
		switch class := p.classOf(f); {
		case IsBlank(class):
			p.note(p.fail(f, "bad-kind", "a bracket cannot have the class %s", class))
		case slices.Contains(other, f.text):
			p.note(p.fail(f, "bad-kind", "%s cannot both open and close brackets", f.text))
		case class != "" && !slices.Contains(*own, f.text):
			*own = append(*own, f.text)
		}
	}
}

// classOf gives the class of the kind that f names, or "" after a mistake.
func (p *parser) classOf(f field) core.Class {
	declared, known := p.kinds[f.text]
	if !known {
		p.note(withHint(p.fail(f, "unknown-kind", "no rule gives the kind %s", f.text), "this line takes the names of kinds, not their patterns"))
	}
	return declared.class
}
