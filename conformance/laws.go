package conformance

import (
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/lexall/lexall/core"
)

// CheckLaws lexes src and gives the first of these laws that is broken, or nil:
//
//   - Lexing ends, without a panic, in an empty EOF token at the end of src.
//   - EOF repeats.
//   - Spans are in order, and lie on character bounds.
//   - No other token is empty, but those that d's rule file declares so: Newline,
//     Indent, Dedent and inconsistent-dedent, and an unclosed mode's error.
//   - Kinds and codes are the dialect's, and only Error tokens have a code.
//   - With trivia, the tokens join to the source, less its byte-order mark.
//   - Asking for trivia changes no other token.
//
// A lexer that yields tokens for ever is caught. One whose Next never returns
// is not.
func CheckLaws(d *core.Dialect, src *core.Source) error {
	_, err := lawfulTokens(d, src)
	return err
}

// lawfulTokens gives the tokens without trivia, if they keep every law.
func lawfulTokens(d *core.Dialect, src *core.Source) ([]core.Token, error) {
	withTrivia, err := lex(d, src, core.Options{Trivia: true})
	if err != nil {
		return nil, err
	}
	end := src.Start()
	for _, token := range withTrivia {
		if token.Start != end {
			lost := src.Slice(core.Span{Start: end, End: token.Start})
			return nil, fmt.Errorf("the tokens do not join to the source: none holds %q at %s", lost, src.Position(end))
		}
		end = token.End
	}

	tokens, err := lex(d, src, core.Options{})
	if err != nil {
		return nil, err
	}
	want := slices.DeleteFunc(withTrivia, func(token core.Token) bool { return d.IsTrivia(token.Kind) })
	// Each list has one EOF, its last token, so neither runs out unnoticed.
	for i, token := range tokens {
		if token != want[i] {
			return nil, fmt.Errorf("asking for trivia changes token %d from %s to %s", i+1, spellOut(d, src, token), spellOut(d, src, want[i]))
		}
	}
	return tokens, nil
}

// lex always ends, because each token before EOF must move forward, or be one of
// a bounded number of empty ones.
func lex(d *core.Dialect, src *core.Source, options core.Options) (tokens []core.Token, err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("the lexer panics at token %d: %v", len(tokens)+1, cause)
		}
	}()
	lexer, end := d.New(src, options), src.Start()
	empties := newEmpties(d, src)
	for token := range core.All(lexer) {
		fault := faultOf(d, src.Text(), token, end)
		if fault == "" && token.Kind != core.KindEOF && token.Start == token.End {
			fault = empties.admit(token)
		}
		if fault != "" {
			return nil, fmt.Errorf("token %d, at bytes %d to %d, %s", len(tokens)+1, token.Start, token.End, fault)
		}
		tokens, end = append(tokens, token), token.End
	}
	for range 2 {
		if again := lexer.Next(); again != tokens[len(tokens)-1] {
			return nil, fmt.Errorf("EOF does not repeat: a token at bytes %d to %d follows it", again.Start, again.End)
		}
	}
	return tokens, nil
}

func faultOf(d *core.Dialect, text string, token core.Token, previousEnd int32) string {
	size := int32(len(text))
	onBound := func(offset int32) bool { return offset == size || utf8.RuneStart(text[offset]) }
	switch {
	case int(token.Kind) >= len(d.Kinds) || int(token.Code) >= len(d.Codes):
		return "has a kind or code that the dialect lacks"
	case (token.Kind == core.KindError) != (token.Code != 0):
		return "must have a code if it is an Error, and only then"
	case token.Start < previousEnd || token.End < token.Start:
		return "is out of order"
	case token.End > size:
		return "runs past the end of the source"
	case !onBound(token.Start) || !onBound(token.End):
		return "splits a character"
	case token.Kind == core.KindEOF && token.Start != size:
		return "is an EOF before the end of the source"
	default:
		return ""
	}
}
