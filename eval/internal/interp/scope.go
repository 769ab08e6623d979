package interp

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A variable holds a value, which may be deferred.
type variable = value.Operand

// A slot holds a local variable, or points to it if a function has captured it.
type slot struct {
	own  variable
	cell *variable
}

// A global is a name at the top level of a file. Each declaration of it makes a new variable, which hides the built-in.
type global struct {
	variable *variable
	builtin  Builtin
}

// A namespace holds the top-level names of one file.
type namespace map[string]*global

// A unit is a script whose globals are those of a namespace.
type unit struct {
	*script
	names   namespace
	globals []*global // by their index
	terms   map[ast.Expr]term
}

// link makes a unit of a script.
func (in *Interpreter) link(s *script, names namespace) *unit {
	u := &unit{script: s, names: names, terms: map[ast.Expr]term{}, globals: make([]*global, len(s.Globals))}
	for i, g := range s.Globals {
		u.globals[i] = in.global(names, g.Name)
	}
	for name := range s.Assigned {
		in.assigned[name] = true
	}
	return u
}

func (in *Interpreter) global(names namespace, name string) *global {
	if names[name] == nil {
		names[name] = &global{builtin: in.builtins[name]}
	}
	return names[name]
}

// variables yields those that a namespace has, in no order.
func (names namespace) variables(yield func(string, *variable) bool) {
	for name, g := range names {
		if g.variable != nil && !yield(name, g.variable) {
			return
		}
	}
}

// Declare makes a new variable for a name that is being declared.
func (t *Thread) Declare(name *ast.Ident, v value.Operand) {
	if name.Binding.Repeated {
		t.redeclared(name)
	}
	t.bind(name.Binding, v)
}

func (t *Thread) redeclared(name *ast.Ident) {
	t.Fail(name.Start, "%s is already declared in this block", name.Name)
}

func (t *Thread) bind(b *ast.Binding, v value.Operand) {
	switch b.Scope {
	case ast.Local:
		t.slots[b.Index].own = v
	case ast.Cell:
		t.slots[b.Index].cell = new(v)
	default:
		t.unit.globals[b.Index].variable = new(v)
	}
}

// unpack declares one name with v, or several with its elements.
func (t *Thread) unpack(first *ast.Ident, more []ast.Ident, v value.Operand) {
	if len(more) == 0 {
		t.Declare(first, v)
		return
	}
	s, ok := v.Other.(value.Sequence)
	if !ok {
		t.Fail(first.Start, "to give values to %d names, this must be a list of %[1]d, not %s; a loop over the keys and values of a map goes over items(m)", 1+len(more), v.Box().Kind())
	} else if length := s.Length(t.Env, first.Start); !length.Is(int64(1 + len(more))) {
		t.Fail(first.Start, "there are %d names here, but the length of %s is %s; write one name for each element, or one for the whole list", 1+len(more), t.Brief(s), t.Brief(value.Integer{Int: length}))
	}
	t.Declare(first, value.Unbox(s.Nth(num.Int{})))
	for i := range more {
		t.Declare(&more[i], value.Unbox(s.Nth(num.Of(1+i))))
	}
}

// variable returns the one that a name stands for, or nil if there is none.
func (t *Thread) variable(name *ast.Ident) *variable {
	if name.Binding.Scope == ast.Local {
		return &t.slots[name.Binding.Index].own
	}
	return t.bound(name.Name, name.Binding)
}

// bound returns the variable of a binding, or nil if there is none.
func (t *Thread) bound(name string, b *ast.Binding) *variable {
	switch b.Scope {
	case ast.Local:
		return &t.slots[b.Index].own
	case ast.Cell:
		return t.slots[b.Index].cell
	case ast.Free:
		return t.function.captured[b.Index]
	case ast.Global:
		return t.unit.globals[b.Index].variable
	case ast.Imported:
		if v := t.bound("", b.Module).Other.(*module).variables[name]; v != nil {
			return v
		}
		return t.bound(name, b.Else)
	}
	return nil
}

// ValueOf returns the value of a variable, which may be deferred, or nil if the name stands for none.
func (t *Thread) ValueOf(name *ast.Ident) value.Value {
	if v := t.variable(name); v != nil {
		return value.Share(v.Box())
	}
	return nil
}

// Named is ValueOf for a name that is not written in the script. It sees the globals, and the locals of the current function.
func (t *Thread) Named(name string) value.Value {
	layout := t.unit.Top
	if t.function != nil {
		layout = t.function.layout
	}
	for _, l := range slices.Backward(t.unit.InSight(t.Stmt)) {
		if l.Declaration.Name == name && l.Of == layout {
			return t.ValueOf(l.Declaration)
		}
	}
	return t.unit.names.valueOf(name)
}

func (names namespace) valueOf(name string) value.Value {
	if g := names[name]; g != nil && g.variable != nil {
		return value.Share(g.variable.Box())
	}
	return nil
}

// peek returns the value of a variable or a built-in, without sharing it.
func (t *Thread) peek(name *ast.Ident) value.Operand {
	if v := t.variable(name); v != nil {
		return *v
	}
	b := outermost(name.Binding)
	if b.Scope == ast.Register {
		t.Fail(name.Start, "the register %s can only stand alone in a test, as in c == %[1]s", name.Name)
	}
	builtin := t.unit.globals[b.Index].builtin
	if builtin == nil {
		t.undefined(name)
	}
	return value.Operand{Other: builtin}
}

// outermost returns what a name stands for if no import within a block has brought it.
func outermost(b *ast.Binding) *ast.Binding {
	for b.Scope == ast.Imported {
		b = b.Else
	}
	return b
}

func (t *Thread) undefined(name *ast.Ident) {
	t.Fail(name.Start, "%s is not defined%s", name.Name, t.adviseOn(name))
}

func (t *Thread) assign(name *ast.Ident, v value.Operand) { *t.assignable(name) = v }

// assignable returns the variable that an assignment is to.
func (t *Thread) assignable(name *ast.Ident) *variable {
	v := t.variable(name)
	if v == nil {
		t.undeclared(name)
	}
	return v
}

func (t *Thread) undeclared(name *ast.Ident) {
	t.Fail(name.Start, "%s is not declared: write let %[1]s = … the first time%s", name.Name, phrase.Suggest(name.Name, slices.Values(t.variableNames(name.Start))))
}

// variableNames returns those in sight at a place.
func (t *Thread) variableNames(pos ast.Pos) (names []string) {
	for _, l := range t.unit.InSight(pos) {
		if l.Scope != ast.Register {
			names = append(names, l.Declaration.Name)
		}
	}
	for name := range t.unit.names.variables {
		names = append(names, name)
	}
	for _, g := range t.unit.Globals {
		if len(g.Declared) > 0 && g.Declared[0].By.Extent().End <= pos {
			names = append(names, g.Name)
		}
	}
	return names
}
