package codec

import (
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/internal/base/textfile"
)

const jsonSpace = " \t\r\n"

// A placedError is a fault at a place in a document.
type placedError struct{ problem formula.Problem }

func (e *placedError) Error() string {
	return fmt.Sprintf("line %d, column %d: %s", e.problem.Line, e.problem.Column, e.problem.Message)
}

func (e *placedError) Unwrap() error { return &e.problem }

func errorAt(text string, at int, message string) error {
	start := strings.LastIndexByte(text[:at], '\n') + 1
	line, _, _ := strings.Cut(text[start:], "\n")
	return &placedError{formula.Problem{
		Line: 1 + strings.Count(text[:at], "\n"), Column: 1 + utf8.RuneCountInString(text[start:at]), Text: line, Message: message,
	}}
}

// syntaxError finds the first fault in a text that is not JSON.
func syntaxError(text string) error {
	at, message := textfile.JSONFault(text)
	return errorAt(text, at, message)
}
