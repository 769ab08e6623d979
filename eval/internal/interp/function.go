package interp

import (
	"cmp"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/resolve"
)

// A Function is written with fn, or as a declaration with parameters.
type Function struct {
	start    ast.Pos
	name     string // empty if it has none
	params   []ast.Param
	body     action // which leaves the result with the thread
	unit     *unit
	layout   *resolve.Layout
	captured []*variable
}

// outline returns the name and the parameters of the function that a node of the unit makes, or nil if it makes none.
func (u *unit) outline(n ast.Node) *Function {
	f := &Function{start: n.Extent().Start, unit: u, layout: u.Layouts[n]}
	switch n := n.(type) {
	case *ast.Fn:
		f.name, f.params = n.Name.Name, n.Params
	case *ast.Lambda:
		f.params = n.Params
	default:
		d, _ := ast.AsDeclaration(n)
		if !d.Template {
			return nil
		}
		f.name, f.params = d.Name.Name, d.Params
	}
	return f
}

// function compiles the function that a node makes. Each time that it is made, a copy captures its variables.
func (u *unit) function(n ast.Node) *Function {
	f := u.outline(n)
	switch n := n.(type) {
	case *ast.Fn:
		f.body = u.block(n.Body)
	case *ast.Lambda:
		f.body = u.block(n.Body)
	default:
		d, _ := ast.AsDeclaration(n)
		build := u.builder(d)
		f.body = func(t *Thread) flow {
			t.result = build(t)
			return returning
		}
	}
	return f
}

// capture gives f the variables that it uses of the code around it.
func (t *Thread) capture(f *Function) *Function {
	f.captured = make([]*variable, len(f.layout.Captures))
	for i, b := range f.layout.Captures {
		f.captured[i] = t.bound("", b)
	}
	return f
}

func (u *unit) declareFunction(name *ast.Ident, n ast.Node) action {
	compiled := u.function(n)
	return simply(func(t *Thread) {
		f := new(*compiled)
		t.Declare(name, value.Operand{Other: f})
		t.capture(f) // afterwards, so that a local function can call itself
	})
}

// Kind implements [value.Value].
func (*Function) Kind() string { return value.FunctionKind }

// Write implements [value.Value].
func (f *Function) Write(p *value.Printer) {
	if f.name != "" {
		p.Text("fn ")
	}
	p.Text(f.Signature())
}

// Name returns the name that f was declared with, or else "fn".
func (f *Function) Name() string { return cmp.Or(f.name, "fn") }

// Signature returns the name and the parameters of f, as they were declared.
func (f *Function) Signature() string {
	params := f.ParamNames()
	for i, param := range f.params {
		if param.Default != nil {
			params[i] += " = " + f.unit.src.Text(param.Default)
		}
	}
	return f.Name() + "(" + strings.Join(params, ", ") + ")"
}

// ParamNames returns the names of the parameters, in order.
func (f *Function) ParamNames() []string {
	names := make([]string, len(f.params))
	for i, param := range f.params {
		names[i] = param.Name.Name
	}
	return names
}

// Comment returns the comment lines just above f, each after a newline.
func (f *Function) Comment() (comment string) {
	lines := strings.Split(f.unit.src.Text(ast.Span{End: f.start}), "\n")
	for _, line := range slices.Backward(lines[:len(lines)-1]) {
		words, ok := strings.CutPrefix(strings.TrimSpace(line), "#")
		if !ok {
			break
		}
		comment = "\n " + words + comment
	}
	return comment
}

// Check implements [Callable].
func (f *Function) Check(t *Thread, e *ast.Call) { f.places(t, e) }

// places returns the index of the parameter of each named argument, once it has checked that the arguments fit.
func (f *Function) places(t *Thread, e *ast.Call) []int {
	if len(e.Args) > len(f.params) {
		t.TooManyArguments(e, len(f.params), f.Signature(), "")
	}
	places := make([]int, len(e.Named))
	for i, arg := range e.Named {
		places[i] = t.PlaceOf(e, arg.Name, f.ParamNames(), f.Signature)
	}
	for i := len(e.Args); i < len(f.params); i++ {
		if f.params[i].Default == nil && !slices.Contains(places, i) {
			t.MissingArgument(e, f.params[i].Name.Name, f.Signature())
		}
	}
	return places
}

// Call implements [Callable].
func (f *Function) Call(t *Thread, e *ast.Call) value.Value { return f.call(t, e, nil).Box() }

// call takes the terms of the positional arguments, if the caller has them. It evaluates
// defaults in the callee, where they see the parameters before them.
func (f *Function) call(t *Thread, e *ast.Call, args []term) value.Operand {
	var places []int
	if len(e.Args) != len(f.params) || len(e.Named) > 0 {
		places = f.places(t, e)
	}
	slots := t.allocate(f.layout.Slots)
	for i, arg := range e.Args {
		if args == nil {
			slots[i].own = t.EvalOperand(arg)
		} else {
			slots[i].own = shared(args[i](t))
		}
	}
	for i, arg := range e.Named {
		slots[places[i]].own = t.EvalOperand(arg.Value)
	}
	t.push(e.Start, f)
	outer, stmt := t.frame, t.Stmt
	t.unit, t.function, t.slots, t.echo, t.body = f.unit, f, slots, false, nil
	t.Src, t.Stmt = f.unit.src, f.start
	for i := range f.params {
		param := &f.params[i]
		if i >= len(e.Args) && !slices.Contains(places, i) {
			slots[i].own = t.EvalOperand(param.Default)
		}
		if param.Name.Binding.Scope == ast.Cell {
			slots[i].cell = new(slots[i].own)
		}
	}
	if f.body(t) != returning {
		t.result = value.Operand{Other: value.None{}}
	}
	t.frame, t.Src, t.Stmt = outer, outer.unit.src, stmt
	t.pop()
	clear(slots)
	t.top -= len(slots)
	return t.result
}
