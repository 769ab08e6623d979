package eval

import (
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/parser"
)

// A callable value can be applied to arguments, which it evaluates itself.
type callable interface {
	value
	call(t *thread, e *ast.Call) value
}

func (t *thread) evalCall(e *ast.Call) value {
	v := t.eval(e.Fn)
	f, ok := v.(callable)
	if !ok {
		t.fail(e.Start, "%s is %s, which cannot be called%s", t.quote(e.Fn), v.kind(), t.shadowAdvice(e.Fn))
	}
	return f.call(t, e)
}

func (t *thread) shadowAdvice(callee ast.Expr) string {
	if name, ok := callee.(*ast.Ident); ok && t.builtins[name.Name] != nil {
		return "; it hides the built-in of that name"
	}
	return ""
}

// A function is declared by fn, or by a system with parameters.
type function struct {
	name     string
	params   []ast.Param
	body     func(*thread) value
	src      *parser.Source
	globals  namespace
	captured *variable
}

func (*function) kind() string { return "a function" }

func (f *function) write(p *printer) { p.text("fn " + f.signature()) }

func (f *function) signature() string {
	params := make([]string, len(f.params))
	for i, param := range f.params {
		params[i] = param.Name.Name
		if param.Default != nil {
			params[i] += " = " + f.src.Text(param.Default)
		}
	}
	return f.name + "(" + strings.Join(params, ", ") + ")"
}

func (t *thread) declareFunction(name ast.Ident, params []ast.Param, body func(*thread) value) {
	f := &function{name: name.Name, params: params, body: body, src: t.src, globals: t.globals}
	t.declare(name, f)
	f.captured = t.locals // after declare, so that a local function can call itself
}

// call evaluates defaults in the callee, where they see the parameters before them.
func (f *function) call(t *thread, e *ast.Call) value {
	args := f.arguments(t, e)
	t.push(e.Start, "in this call of", f.name, frame{src: f.src, globals: f.globals, scope: scope{locals: f.captured}.inner()})
	for i, param := range f.params {
		if args[i].value == nil {
			args[i].value = t.eval(param.Default)
		}
		args[i].name, args[i].outer = param.Name.Name, t.locals
		t.locals = &args[i]
	}
	result := f.body(t)
	t.pop()
	return result
}

// arguments returns a variable for each parameter, without a value where the default applies.
func (f *function) arguments(t *thread, e *ast.Call) []variable {
	if len(e.Args) > len(f.params) {
		t.tooManyArguments(e, len(f.params), f.signature(), "")
	}
	args := make([]variable, len(f.params))
	for i, arg := range e.Args {
		args[i].value = t.evalDeferred(arg)
	}
	for _, arg := range e.Named {
		args[t.placeOf(e, arg.Name, f.paramNames(), f.signature)].value = t.evalDeferred(arg.Value)
	}
	for i, param := range f.params {
		if args[i].value == nil && param.Default == nil {
			t.missingArgument(e, param.Name.Name, f.signature())
		}
	}
	return args
}

func (f *function) paramNames() []string {
	names := make([]string, len(f.params))
	for i, param := range f.params {
		names[i] = param.Name.Name
	}
	return names
}

func (t *thread) runBody(body []ast.Stmt) value {
	if t.execBlock(body) == returning {
		return t.result
	}
	return none{}
}

// placeOf returns the index in params of a named argument of e.
func (t *thread) placeOf(e *ast.Call, name ast.Ident, params []string, signature func() string) int {
	i := slices.Index(params, name.Name)
	switch {
	case i < 0:
		t.fail(name.Start, "%s has no argument named %s%s", signature(), name.Name, suggest(name.Name, slices.Values(params)))
	case i < len(e.Args):
		t.fail(name.Start, "the argument %s is given twice", name.Name)
	}
	return i
}

func (t *thread) tooManyArguments(e *ast.Call, most int, signature, advice string) {
	t.fail(start(e.Args[most]), "too many arguments: %s takes %d, not %d%s", signature, most, len(e.Args), advice)
}

func (t *thread) missingArgument(e *ast.Call, name, signature string) {
	t.fail(e.Start, "%s needs the argument %s", signature, name)
}
