package core

import "fmt"

// An Error is a mistake at a place in a source: in a program, in a rule file or
// in the bytes of either. Get at it with errors.As.
type Error struct {
	Code    string // stable, such as "unterminated-string"
	Message string
	Hint    string // how to mend it, where that can be guessed
	Source  *Source
	Span    Span
}

// Error gives "FILE:LINE:COL: MESSAGE [CODE]".
func (e *Error) Error() string {
	if e.Source == nil {
		return fmt.Sprintf("%s [%s]", e.Message, e.Code)
	}
	return fmt.Sprintf("%s:%s: %s [%s]", e.Source.Name(), e.Source.Position(e.Span.Start), e.Message, e.Code)
}
