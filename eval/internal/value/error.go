package value

import (
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/phrase"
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

// Fail stops the script with a message about a place in the current file.
func (env *Env) Fail(pos ast.Pos, format string, args ...any) {
	panic(env.Errorf(Mistake, pos, format, args...))
}

// Errorf returns an error about a place in the current file, for the caller to panic with.
func (env *Env) Errorf(cause Cause, pos ast.Pos, format string, args ...any) *Error {
	return &Error{Cause: cause, At: env.Src.Errorf(pos, format, args...), Backtrace: env.Backtrace()}
}

// Warn gives a warning about a place in the current file.
func (env *Env) Warn(pos ast.Pos, message string) {
	if env.Options.Warn != nil {
		env.Options.Warn(env.Src.Errorf(pos, "warning: %s", message))
	}
}

// WarnOnce gives a warning, unless this place has had one.
func (env *Env) WarnOnce(pos ast.Pos, message func() string) {
	if at := (place{env.Src, pos}); env.Options.Warn != nil && !env.warned[at] {
		if env.warned == nil {
			env.warned = map[place]bool{}
		}
		env.warned[at] = true
		env.Warn(pos, message())
	}
}

// Mismatch returns the error for a value of the wrong kind.
func (env *Env) Mismatch(pos ast.Pos, what, want string, got Value) *Error {
	env.NeedKnown(pos, got)
	return env.Errorf(Mistake, pos, "%s must be %s, not %s%s", what, want, got.Kind(), kindAdvice(want, got))
}

// As returns v as a T. In the error otherwise, what says what v is for.
func As[T Value](env *Env, pos ast.Pos, what string, v Value) T {
	x, ok := v.(T)
	if !ok {
		x, ok = Plain(v).(T)
	}
	if !ok {
		panic(env.Mismatch(pos, what, x.Kind(), v))
	}
	return x
}

// Quote returns the text of n on one line, for a message.
func (env *Env) Quote(n ast.Node) string {
	return phrase.Abridge(strings.Join(strings.Fields(env.Src.Text(n)), " "))
}
