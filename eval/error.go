package eval

import (
	"fmt"
	"iter"
	"unicode/utf8"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/internal/spell"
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

// fail stops the script with a message about a place in the current file.
func (t *thread) fail(pos ast.Pos, format string, args ...any) {
	panic(t.errorf(Mistake, pos, format, args...))
}

func (t *thread) errorf(cause Cause, pos ast.Pos, format string, args ...any) *Error {
	return &Error{Cause: cause, At: t.src.Errorf(pos, format, args...), Backtrace: t.backtrace()}
}

// warnOnce gives a warning, unless this place has had one.
func (t *thread) warnOnce(pos ast.Pos, message func() string) {
	if at := (place{t.src, pos}); t.options.Warn != nil && !t.warned[at] {
		t.warned[at] = true
		t.options.Warn(t.src.Errorf(pos, "warning: %s", message()))
	}
}

// mismatch returns the error for a value of the wrong kind.
func (t *thread) mismatch(pos ast.Pos, what, want string, got value) *Error {
	t.needKnown(pos, got)
	return t.errorf(Mistake, pos, "%s must be %s, not %s%s", what, want, got.kind(), kindAdvice(want, got))
}

// as returns v as a T. In the error otherwise, what says what v is for.
func as[T value](t *thread, pos ast.Pos, what string, v value) T {
	x, ok := v.(T)
	if !ok {
		panic(t.mismatch(pos, what, x.kind(), v))
	}
	return x
}

// backtraceEnds is the number of calls shown at each end of a backtrace.
const backtraceEnds = 4

func (t *thread) backtrace() []string {
	var lines []string
	for i := len(t.callers) - 1; i >= 0; i-- {
		if hidden := i + 1 - backtraceEnds; len(lines) == backtraceEnds && hidden > 1 {
			lines = append(lines, fmt.Sprintf("… %d more calls", hidden))
			i -= hidden
		}
		c := t.callers[i]
		lines = append(lines, c.frame.src.Errorf(c.pos, "%s %s", c.verb, c.callee).Error())
	}
	return lines
}

// suggest returns the end of a message that offers the nearest spelling, or "".
func suggest(word string, candidates iter.Seq[string]) string {
	if nearest, ok := spell.Nearest(word, candidates); ok {
		return "; did you mean " + nearest + "?"
	}
	return ""
}

// abridge shortens text to a length that suits a message.
func abridge(text string) string {
	end := 300
	if len(text) <= end {
		return text
	}
	for !utf8.RuneStart(text[end]) {
		end--
	}
	return text[:end] + "…"
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

func start(n ast.Node) ast.Pos { return n.Extent().Start }
