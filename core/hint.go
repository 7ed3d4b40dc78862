package core

import (
	"cmp"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// What word processors and slides put in place of ASCII.
const (
	curlyDoubleQuotes = "“”„‟«»″"
	curlySingleQuotes = "‘’‚‛′´"
	dashes            = "‐‑‒–—―−"
)

var lookAlikes = []struct{ characters, ascii string }{
	{curlyDoubleQuotes, `"`}, {curlySingleQuotes, "'"}, {dashes, "-"},
	{"×∗", "*"}, {"÷∕⁄", "/"}, {"≤", "<="}, {"≥", ">="}, {"≠", "!="}, {"…", "..."}, {"\u037e", ";"},
}

var commentForms = []struct{ opener, sample string }{
	{"//", "// x"}, {"#", "# x"}, {";", "; x"}, {"--", "-- x"}, {"/*", "/* x */"},
}

// addHint adds the advice that holds for any dialect. It learns what a dialect
// allows by lexing samples, so it serves rule files too.
func addHint(d *Dialect, mistake *Error) {
	text := mistake.Source.Slice(mistake.Span)
	if text == "" || d.New == nil {
		return
	}
	before, after := lineAround(mistake.Source, mistake.Span.Start)
	r, size := utf8.DecodeRuneInString(text)

	if opener := foreignComment(d, before, after); opener != "" {
		// The dialect knows best, unless a space shows that a comment was meant.
		if text != opener || mistake.Hint == "" || strings.HasPrefix(after, opener+" ") {
			mistake.Hint = commentHint(d, opener)
		}
	} else if size == len(text) {
		mistake.Hint = cmp.Or(mistake.Hint, characterHint(d, r))
	} else {
		mistake.Hint = cmp.Or(closingQuoteHint(r, after[:min(len(after), len(text))]), mistake.Hint)
	}
}

// lineAround gives the line on each side of offset. It stops some way off, so
// that a line's length costs nothing.
func lineAround(src *Source, offset int32) (before, after string) {
	const reach = 200
	before = src.text[max(min(src.Start(), offset), offset-reach):offset]
	before = before[strings.LastIndexAny(before, "\r\n")+1:]
	after = src.text[offset:src.clamp(offset+reach)]
	if end := strings.IndexAny(after, "\r\n"); end >= 0 {
		after = after[:end]
	}
	return strings.ToValidUTF8(before, ""), strings.ToValidUTF8(after, "")
}

// foreignComment gives the opener of another language's comment that a mistake
// starts or stands in. "//" is often two good tokens, so the first mistake comes
// only in the words behind it.
func foreignComment(d *Dialect, before, after string) string {
	for _, opener := range []string{"//", "#", "/*"} {
		startsHere := strings.HasPrefix(after, opener)
		if !startsHere && !strings.Contains(before, opener) || isOneToken(d, opener+" x") {
			continue
		}
		if startsHere {
			return opener
		}
		for _, token := range lexSample(d, before) {
			rest := before[token.Start:]
			if token.End-token.Start <= int32(len(opener)) && strings.HasPrefix(rest, opener+" ") {
				return opener
			}
		}
	}
	return ""
}

func commentHint(d *Dialect, opener string) string {
	var own []string
	for _, form := range commentForms {
		if isOneToken(d, form.sample) && d.Kinds[lexSample(d, form.sample)[0].Kind].Class == ClassComment {
			own = append(own, form.opener)
		}
	}
	advice := fmt.Sprintf("%s does not start a comment in %s", opener, d.Name)
	if len(own) > 0 {
		return advice + ": use " + strings.Join(own, " or ")
	}
	for _, kind := range d.Kinds {
		if kind.Class == ClassComment {
			return advice
		}
	}
	return advice + ", which has no comments"
}

func characterHint(d *Dialect, r rune) string {
	switch ascii := asciiFor(r); {
	case r == '&' || r == '|':
		if doubled := strings.Repeat(string(r), 2); isOneToken(d, doubled) && !isError(d, doubled) {
			return "did you mean " + doubled + "?"
		}
		return ""
	case r == 0:
		return "this is a NUL byte; if the file is UTF-16, pass --encoding utf-16le or utf-16be"
	case r == '\x1b':
		return "this starts a terminal's colour code: copy the text again without colours"
	case r == '\ufeff':
		return describe(r) + ", a byte-order mark left by joining files: delete it"
	case r == utf8.RuneError:
		return describe(r) + ": an earlier program lost the character that stood here"
	case r < utf8.RuneSelf:
		return ""
	case unicode.IsSpace(r):
		return describe(r) + ": use a plain space"
	case unicode.Is(unicode.Cf, r):
		return describe(r) + ", which is invisible: delete it"
	case ascii == "":
		return describe(r)
	case isError(d, ascii) && isError(d, ascii+"x"+ascii):
		return fmt.Sprintf("%s; %s has no %s either", describe(r), d.Name, ascii)
	default:
		return fmt.Sprintf("%s: use a plain %s", describe(r), ascii)
	}
}

// closingQuoteHint explains a literal that opens with a plain quote, and was
// meant to close with a curly one.
func closingQuoteHint(opener rune, text string) string {
	if opener != '"' && opener != '\'' {
		return ""
	}
	for _, r := range text {
		if asciiFor(r) == string(opener) {
			return fmt.Sprintf("%c (%U) does not close it: use a plain %c", r, r, opener)
		}
	}
	return ""
}

// asciiFor gives what r is likely to stand for, or nothing.
func asciiFor(r rune) string {
	for _, group := range lookAlikes {
		if strings.ContainsRune(group.characters, r) {
			return group.ascii
		}
	}
	if '！' <= r && r <= '～' { // the full-width forms
		return string(r - '！' + '!')
	}
	return ""
}

func describe(r rune) string { return fmt.Sprintf("this is %U", r) }

// lexSample gives text's tokens with trivia, but none that is empty.
func lexSample(d *Dialect, text string) (tokens []Token) {
	lexer := d.New(&Source{text: text}, Options{Trivia: true})
	for range 4 * len(text) { // enough for any lexer that keeps the laws
		if token := lexer.Next(); token.Kind == KindEOF {
			break
		} else if token.Start < token.End {
			tokens = append(tokens, token)
		}
	}
	return tokens
}

func isOneToken(d *Dialect, text string) bool { return len(lexSample(d, text)) == 1 }

func isError(d *Dialect, text string) bool {
	tokens := lexSample(d, text)
	return len(tokens) > 0 && tokens[0].Kind == KindError
}
