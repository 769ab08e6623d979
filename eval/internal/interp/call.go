package interp

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A Callable value can be applied to arguments, which it evaluates itself.
type Callable interface {
	value.Value
	Name() string
	// Call gives a result that may be deferred.
	Call(t *Thread, e *ast.Call) value.Value
	// Check stops the script if the arguments of e do not fit the parameters. It evaluates nothing.
	Check(t *Thread, e *ast.Call)
}

// A Builtin is a function written in Go.
type Builtin interface {
	Callable
	// TakesArguments reports whether any can be given by position.
	TakesArguments() bool
}

func (u *unit) call(e *ast.Call) term {
	callee, args := u.term(e.Fn), make([]term, len(e.Args))
	for i, arg := range e.Args {
		args[i] = u.cached(arg)
	}
	return func(t *Thread) (o value.Operand) {
		t.descend()
		o = callee(t)
		if f, ok := o.Other.(*Function); ok {
			o = f.call(t, e, args)
		} else {
			o = t.callOther(t.plain(o), e)
		}
		t.ascend()
		return o
	}
}

func (t *Thread) callOther(callee value.Value, e *ast.Call) value.Operand {
	switch f := callee.(type) {
	case value.State:
		return value.Operand{Other: t.evalConfiguration(f, e)}
	case Callable:
		return value.Unbox(f.Call(t, e))
	case value.Place: // N.p(3) looks like a configuration
		panic(t.Errorf(value.Mistake, e.Start, "a place takes no value in brackets; write a condition, as in %s == 1 or %[1]s >= 1", t.Quote(e.Fn)))
	default:
		panic(t.Errorf(value.Mistake, e.Start, "%s is %s, which cannot be called%s", t.Quote(e.Fn), f.Kind(), t.shadowAdvice(e.Fn)))
	}
}

func (t *Thread) evalConfiguration(q value.State, e *ast.Call) value.Value {
	if len(e.Named) > 0 {
		t.Fail(e.Named[0].Name.Start, "a configuration takes no named arguments; is a ) missing before this one?")
	}
	args := make([]value.Value, len(e.Args))
	for i, arg := range e.Args {
		args[i] = t.Eval(arg)
	}
	return q.With(t.Env, e, args)
}

func (t *Thread) shadowAdvice(callee ast.Expr) string {
	if name, ok := callee.(*ast.Ident); ok && t.builtins[name.Name] != nil {
		return "; it hides the built-in of that name"
	}
	return ""
}

// PlaceOf returns the index in params of a named argument of e.
func (t *Thread) PlaceOf(e *ast.Call, name ast.Ident, params []string, signature func() string) int {
	i := slices.Index(params, name.Name)
	switch {
	case i < 0:
		t.Fail(name.Start, "%s has no argument named %s%s", signature(), name.Name, phrase.Suggest(name.Name, slices.Values(params)))
	case i < len(e.Args):
		t.Fail(name.Start, "the argument %s is given twice", name.Name)
	}
	return i
}

// TooManyArguments stops the script at the first argument of e past the most that are allowed.
func (t *Thread) TooManyArguments(e *ast.Call, most int, signature, advice string) {
	t.Fail(e.Args[most].Extent().Start, "too many arguments: %s takes %d, not %d%s", signature, most, len(e.Args), advice)
}

// MissingArgument stops the script, because e lacks the named argument.
func (t *Thread) MissingArgument(e *ast.Call, name, signature string) {
	t.Fail(e.Start, "%s needs the argument %s", signature, name)
}

// A given is an argument that is not written in the script, but is a value already.
type given struct {
	ast.None
	value value.Value
}

// Caller returns what calls f with so many arguments, for a built-in that was given f at a place.
func (t *Thread) Caller(f Callable, at ast.Span, arguments int) func(...value.Value) value.Value {
	call, args := &ast.Call{Span: at, Fn: &given{ast.None{Span: at}, f}}, make([]given, arguments)
	for i := range args {
		args[i].Span = at
		call.Args = append(call.Args, &args[i])
	}
	return func(values ...value.Value) value.Value {
		for i, v := range values {
			args[i].value = v
		}
		return t.Resolved(f.Call(t, call))
	}
}
