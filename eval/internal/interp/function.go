package interp

import (
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/parser"
)

// A Callable value can be applied to arguments, which it evaluates itself.
type Callable interface {
	value.Value
	Name() string
	Call(t *Thread, e *ast.Call) value.Value
}

// A Builtin is a function written in Go.
type Builtin interface {
	Callable
	// TakesArguments reports whether any can be given by position.
	TakesArguments() bool
}

func (t *Thread) evalCall(e *ast.Call) value.Value {
	switch f := t.Eval(e.Fn).(type) {
	case *Function:
		return f.Call(t, e)
	case value.State:
		return t.evalConfiguration(f, e)
	case Callable:
		return f.Call(t, e)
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

// A Function is declared by fn, or by a declaration with parameters.
type Function struct {
	name     string
	params   []ast.Param
	body     func(*Thread) value.Value
	src      *parser.Source
	globals  namespace
	captured *variable
}

// Kind implements [value.Value].
func (*Function) Kind() string { return "a function" }

// Write implements [value.Value].
func (f *Function) Write(p *value.Printer) { p.Text("fn " + f.Signature()) }

// Name returns the name that f was declared with.
func (f *Function) Name() string { return f.name }

// Signature returns the name and the parameters of f, as they were declared.
func (f *Function) Signature() string {
	params := make([]string, len(f.params))
	for i, param := range f.params {
		params[i] = param.Name.Name
		if param.Default != nil {
			params[i] += " = " + f.src.Text(param.Default)
		}
	}
	return f.name + "(" + strings.Join(params, ", ") + ")"
}

func (t *Thread) declareFunction(name ast.Ident, params []ast.Param, body func(*Thread) value.Value) {
	f := &Function{name: name.Name, params: params, body: body, src: t.Src, globals: t.globals}
	t.declare(name, f)
	f.captured = t.locals // after declare, so that a local function can call itself
}

// Call evaluates defaults in the callee, where they see the parameters before them.
func (f *Function) Call(t *Thread, e *ast.Call) value.Value {
	args := f.arguments(t, e)
	t.push(e.Start, "in this call of", f.name, f.src, frame{globals: f.globals, scope: scope{locals: f.captured}.inner()})
	for i, param := range f.params {
		if args[i].value == nil {
			args[i].value = t.Eval(param.Default)
		}
		args[i].name, args[i].outer = param.Name.Name, t.locals
		t.locals = &args[i]
	}
	result := f.body(t)
	t.pop()
	return result
}

// arguments returns a variable for each parameter, without a value where the default applies.
func (f *Function) arguments(t *Thread, e *ast.Call) []variable {
	if len(e.Args) > len(f.params) {
		t.TooManyArguments(e, len(f.params), f.Signature(), "")
	}
	args := make([]variable, len(f.params))
	for i, arg := range e.Args {
		args[i].value = t.evalDeferred(arg)
	}
	for _, arg := range e.Named {
		args[t.PlaceOf(e, arg.Name, f.ParamNames(), f.Signature)].value = t.evalDeferred(arg.Value)
	}
	for i, param := range f.params {
		if args[i].value == nil && param.Default == nil {
			t.MissingArgument(e, param.Name.Name, f.Signature())
		}
	}
	return args
}

// ParamNames returns the names of the parameters, in order.
func (f *Function) ParamNames() []string {
	names := make([]string, len(f.params))
	for i, param := range f.params {
		names[i] = param.Name.Name
	}
	return names
}

func (t *Thread) runBody(body []ast.Stmt) value.Value {
	if t.execBlock(body) == returning {
		return t.result
	}
	return value.None{}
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

// Comment returns the comment lines just above f, each after a newline. It finds
// the declaration by its first parameter.
func (f *Function) Comment() (comment string) {
	if len(f.params) == 0 {
		return ""
	}
	lines := strings.Split(f.src.Text(ast.Span{End: f.params[0].Name.Start}), "\n")
	for _, line := range slices.Backward(lines[:len(lines)-1]) {
		words, ok := strings.CutPrefix(strings.TrimSpace(line), "#")
		if !ok {
			break
		}
		comment = "\n " + words + comment
	}
	return comment
}
