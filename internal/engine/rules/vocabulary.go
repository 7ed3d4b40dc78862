package rules

import (
	"fmt"

	"github.com/lexall/lexall/core"
)

// Dialect gives the file's vocabulary as a dialect that has no lexer yet.
func (f *File) Dialect() *core.Dialect {
	d := &core.Dialect{
		Name: f.Name, Extensions: f.Extensions, KeepTrivia: f.KeepTrivia, Rules: f.Source.Text(),
		Kinds: core.KindTable(nil), Codes: core.CodeTable(nil),
	}
	seen := map[any]bool{d.Kinds[core.KindError]: true}
	for _, rule := range f.Rules {
		if kind := (core.KindInfo{Name: rule.Kind, Class: rule.Class}); !seen[kind] {
			seen[kind], d.Kinds = true, append(d.Kinds, kind)
		}
		if code := (core.CodeInfo{Name: rule.Code, Message: rule.Message}); rule.Code != "" && !seen[code] {
			seen[code], d.Codes = true, append(d.Codes, code)
		}
	}
	return d
}

// An Outcome is what a rule's match becomes in a dialect.
type Outcome struct {
	Kind   core.Kind
	Code   core.Code
	Trivia bool
}

// Outcomes finds each rule's kind and code in d, by name.
func (f *File) Outcomes(d *core.Dialect) ([]Outcome, error) {
	kinds, codes := map[string]core.Kind{}, map[core.CodeInfo]core.Code{}
	for kind, info := range d.Kinds {
		kinds[info.Name] = core.Kind(kind)
	}
	for code, info := range d.Codes {
		codes[info], codes[core.CodeInfo{Name: info.Name}] = core.Code(code), core.Code(code)
	}
	var outcomes []Outcome
	for _, rule := range f.Rules {
		kind, hasKind := kinds[rule.Kind]
		// One code may have several messages; the dialect's own wording will do too.
		code, hasCode := codes[core.CodeInfo{Name: rule.Code, Message: rule.Message}]
		if !hasCode {
			code, hasCode = codes[core.CodeInfo{Name: rule.Code}]
		}
		if !hasKind || !hasCode {
			message := fmt.Sprintf("the dialect %s does not declare %s", d.Name, rule.Name())
			return nil, &core.Error{Code: "unknown-kind", Message: message, Source: f.Source, Span: rule.Span}
		}
		if kind != core.KindError {
			code = 0
		}
		outcomes = append(outcomes, Outcome{kind, code, d.IsTrivia(kind)})
	}
	return outcomes, nil
}
