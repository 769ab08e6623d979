package eval

import (
	"errors"

	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/parser"
)

// Cause says what kind of event stopped a script.
type Cause uint8

// The causes.
const (
	Mistake       Cause = iota // wrong input, or a limit was passed
	FailedAssert               // an assertion was false
	NeededUnknown              // an unknown verdict was used as an answer
	Rejected                   // the checker rejected a verdict's certificate
	Interrupted                // the context was cancelled
)

// Error is what stopped a script while it ran.
type Error struct {
	Cause Cause
	// At is the place and the message.
	At *parser.Error
	// Backtrace holds the calls and imports in progress, innermost first. A long
	// one is abridged in the middle.
	Backtrace []string
}

// Error returns the one line "file:line:column: message".
func (e *Error) Error() string { return e.At.Error() }

// Unwrap returns At.
func (e *Error) Unwrap() error { return e.At }

var causes = [...]Cause{
	value.Mistake: Mistake, value.FailedAssert: FailedAssert, value.NeededUnknown: NeededUnknown,
	value.Rejected: Rejected, value.Interrupted: Interrupted,
}

// publicError turns an error that stopped a script into an [Error], and leaves any other as it is.
func publicError(err error) error {
	if e, ok := errors.AsType[*value.Error](err); ok {
		return &Error{causes[e.Cause], e.At, e.Backtrace}
	}
	return err
}
