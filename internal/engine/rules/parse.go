package rules

import (
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
)

const maxRules = 10_000

var ruleClasses = []core.Class{
	core.ClassKeyword, core.ClassIdentifier, core.ClassNumber, core.ClassString, core.ClassLiteral,
	core.ClassOperator, core.ClassPunctuation, core.ClassComment, core.ClassWhitespace,
}

type parser struct {
	File
	cursor   core.Cursor
	defines  map[string]string // name to expanded pattern
	classOf  map[string]core.Class
	expanded int // bytes of pattern so far
	costly   int // see maxCostlyClasses
}

// Parse reads a rule file. A mistake in it is a *core.Error.
func Parse(src *core.Source) (*File, error) {
	if len(src.Text()) > MaxFileSize {
		return nil, TooLarge(src.Name())
	}
	p := &parser{File: File{Source: src}, cursor: core.NewCursor(src, nil), defines: map[string]string{}, classOf: map[string]core.Class{}}
	for !p.cursor.AtEnd() {
		fields, err := p.line()
		if err == nil && len(fields) > 0 {
			err = p.statement(fields)
		}
		if err != nil {
			return nil, err
		}
	}
	top := field{span: core.Span{Start: src.Start(), End: src.Start()}}
	if p.Name == "" {
		return nil, p.fail(top, "missing-dialect", "a rule file needs a line that names it, such as: dialect calc")
	}
	if len(p.Rules) == 0 {
		return nil, p.fail(top, "no-rules", "a rule file needs a rule, such as: Number number /[0-9]+/")
	}
	return &p.File, nil
}

// TooLarge is the error for a rule file over MaxFileSize.
func TooLarge(name string) error {
	return fmt.Errorf("%s: larger than the limit of %d MiB for a rule file", name, MaxFileSize>>20)
}

type statement struct {
	form  string // a word for each field
	parse func(*parser, []field) error
}

var directives = map[string]statement{
	"dialect":   {"dialect NAME", (*parser).dialect},
	"extension": {"extension .EXT", (*parser).extension},
	"keep":      {"keep trivia", (*parser).keep},
	"define":    {"define NAME PATTERN", (*parser).define},
	"error":     {`error CODE PATTERN "message"`, (*parser).errorRule},
}

func (p *parser) statement(fields []field) error {
	s, isDirective := directives[fields[0].text]
	if !isDirective {
		if first, _ := utf8.DecodeRuneInString(fields[0].text); !unicode.IsUpper(first) {
			err := p.fail(fields[0], "unknown-directive", "expected a kind, or one of dialect, extension, define, keep and error")
			err.Hint = "a kind starts with a capital letter, and a comment with #"
			return err
		}
		s = statement{"KIND CLASS PATTERN", (*parser).rule}
	}
	switch want := len(strings.Fields(s.form)); {
	case len(fields) < want:
		return p.fail(joined(fields), "bad-line", "this line is too short: expected %s", s.form)
	case len(fields) > want:
		err := p.fail(fields[want], "bad-line", "unexpected text after %s", s.form)
		if fields[want-1].text[0] == '/' {
			err.Hint = `a slash inside a pattern is written \/, and a flag as in /(?i)if/`
		}
		return err
	}
	return s.parse(p, fields)
}

func joined(fields []field) field {
	return field{span: core.Span{Start: fields[0].span.Start, End: fields[len(fields)-1].span.End}}
}

// isName reports whether text is letters, digits, underscores and characters of extra.
func isName(text, extra string) bool {
	return text != "" && !strings.ContainsFunc(text, func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '_' && !strings.ContainsRune(extra, r)
	})
}

func (p *parser) dialect(fields []field) error {
	if p.Name != "" {
		return p.fail(joined(fields), "duplicate", "the dialect is already named %s", p.Name)
	}
	if !isName(fields[1].text, "-+.") {
		return p.fail(fields[1], "bad-name", "a dialect's name has only letters, digits and _ - + .")
	}
	p.Name = fields[1].text
	return nil
}

func (p *parser) extension(fields []field) error {
	if name, dotted := strings.CutPrefix(fields[1].text, "."); !dotted || !isName(name, "-+") {
		return p.fail(fields[1], "bad-name", "an extension is a dot and a name, such as .calc")
	}
	p.Extensions = append(p.Extensions, strings.ToLower(fields[1].text))
	return nil
}

func (p *parser) keep(fields []field) error {
	if fields[1].text != "trivia" {
		return p.fail(fields[1], "bad-line", "expected keep trivia")
	}
	p.KeepTrivia = true
	return nil
}

func (p *parser) define(fields []field) error {
	name := fields[1].text
	if !isDefineName(name) {
		return p.fail(fields[1], "bad-name", "a define's name has only letters, digits, _ and -, and starts with a letter or _")
	}
	if _, known := p.defines[name]; known {
		return p.fail(fields[1], "duplicate", "%s is already defined", name)
	}
	expanded, _, err := p.pattern(fields[2], "define "+name)
	p.defines[name] = expanded
	return err
}

func (p *parser) rule(fields []field) error {
	kind, class := fields[0].text, core.Class(fields[1].text)
	earlier, known := p.classOf[kind]
	switch {
	case !isName(kind, ""):
		return p.fail(fields[0], "bad-name", "a kind has only letters, digits and _")
	case kind == "EOF" || kind == "Error":
		return p.fail(fields[0], "bad-name", `the kind %s is built in; an error rule is written: error CODE PATTERN "message"`, kind)
	case !slices.Contains(ruleClasses, class):
		return p.fail(fields[1], "unknown-class", "unknown class: expected one of %s", strings.Trim(fmt.Sprint(ruleClasses), "[]"))
	case known && earlier != class:
		return p.fail(fields[1], "class-conflict", "an earlier rule gave %s the class %s", kind, earlier)
	}
	p.classOf[kind] = class
	return p.add(Rule{Kind: kind, Class: class}, fields)
}

func (p *parser) errorRule(fields []field) error {
	if !isName(fields[1].text, "-") {
		return p.fail(fields[1], "bad-name", "an error's code has only letters, digits, _ and -")
	}
	message, err := p.unquote(fields[3])
	if err != nil {
		return err
	}
	return p.add(Rule{Kind: "Error", Class: core.ClassError, Code: fields[1].text, Message: message}, fields[:3])
}

func (p *parser) add(rule Rule, fields []field) (err error) {
	if len(p.Rules) == maxRules {
		return p.fail(fields[0], "too-large", "more than the limit of %d rules", maxRules)
	}
	pattern := fields[2]
	rule.Pattern, rule.Span = pattern.text, joined(fields).span
	if _, rule.Regexp, err = p.pattern(pattern, rule.Name()); err != nil {
		return err
	}
	if reason := neverAToken(rule.Regexp); reason != "" {
		return p.fail(pattern, "empty-match", "%s: %s", rule.Name(), reason)
	}
	if pattern.text[0] == '"' {
		rule.Literal, err = p.unquote(pattern)
	}
	p.Rules = append(p.Rules, rule)
	return err
}
