// Package resolve binds the names of a script to its variables, without running anything.
//
// Each local gets a slot in its function, and each function a list of what it captures. A name that no block declares is
// global: the prompt and imports add those late, so whether it exists is left to whoever runs or vets the script.
package resolve

import (
	"math"

	"github.com/bva-lang/bva/ast"
)

// A File is what resolving a script has found, beyond the [ast.Binding] of each name.
type File struct {
	// Top is the layout of the top level, whose blocks have locals. Layouts has that of each function and template, by its node.
	Top     *Layout
	Layouts map[ast.Node]*Layout
	// Globals are by their index, and Locals in order of declaration.
	Globals []Global
	Locals  []Local
	// Modules has the hidden variable that holds what an import within a block has brought.
	Modules map[*ast.Import]*ast.Binding
	Imports []*ast.Import
	// Assigned has the names that any statement assigns to.
	Assigned map[string]bool
	// Open lists the uses of a global that come before any declaration of it.
	Open []Use
	// Calls lists those of a name.
	Calls []Use
}

// A Layout says what a call of a function needs. Its parameters have the first slots.
type Layout struct {
	Slots int
	// Captures are variables of the function around it.
	Captures []*ast.Binding
}

// A Global is a name of the top level, with the file's declarations of it.
type Global struct {
	Name     string
	Declared []*ast.Binding
}

// A Local is a variable of a block, with the text in which it can be seen.
type Local struct {
	*ast.Binding
	Sight ast.Span
	Of    *Layout
}

// A Use is a name in an expression or an assignment.
type Use struct {
	*ast.Ident
	// In is the call of it or the assignment to it, if it is such a use.
	In ast.Node
	// Within is the declaration whose body it is in, if any.
	Within ast.Stmt
	// Deferred is set in a function, which may run after later statements.
	Deferred bool
}

// Script binds every name in the statements.
func Script(stmts []ast.Stmt) *File {
	r := &resolver{
		File:     &File{Top: &Layout{}, Layouts: map[ast.Node]*Layout{}, Modules: map[*ast.Import]*ast.Binding{}, Assigned: map[string]bool{}},
		variable: map[string][]*variable{}, global: map[string]*ast.Binding{},
	}
	r.function, r.visit = &function{Layout: r.Top}, r.node
	for _, s := range stmts {
		r.node(s)
	}
	return r.File
}

// InSight returns the locals that can be seen at a place, the innermost last.
func (f *File) InSight(pos ast.Pos) (locals []Local) {
	for _, l := range f.Locals {
		if l.Sight.Start <= pos && pos <= l.Sight.End {
			locals = append(locals, l)
		}
	}
	return locals
}

type resolver struct {
	*File
	visit    func(ast.Node) // node, as a value that is made once
	function *function
	block    *block                 // nil at the top level
	variable map[string][]*variable // the locals in sight, the innermost last
	modules  []*variable            // the imports of the blocks in sight
	global   map[string]*ast.Binding
	within   ast.Stmt
	terms    termNames // of within
	serial   int
}

type function struct {
	*Layout
	outer *function
	used  int // slots
	free  map[*variable]*ast.Binding
}

type block struct {
	sight ast.Span
	names []string
}

type variable struct {
	*ast.Binding
	function *function
	block    *block
	serial   int
}

// inBlock resolves what inside does in a block, whose variables can be seen up to the end of a node.
func (r *resolver) inBlock(of ast.Node, inside func()) {
	outer, used, modules := r.block, r.function.used, len(r.modules)
	r.block = &block{sight: of.Extent()}
	inside()
	for _, name := range r.block.names {
		r.variable[name] = r.variable[name][:len(r.variable[name])-1]
	}
	r.block, r.function.used, r.modules = outer, used, r.modules[:modules]
}

func (r *resolver) slot() int {
	r.function.used++
	r.function.Slots = max(r.function.Slots, r.function.used)
	return r.function.used - 1
}

func (r *resolver) newVariable(b *ast.Binding) *variable {
	r.serial++
	return &variable{b, r.function, r.block, r.serial}
}

// declare adds a variable to the current block, or to the top level. It can be seen from a place on.
func (r *resolver) declare(name *ast.Ident, by ast.Node, from ast.Pos) {
	if r.block != nil {
		r.declareLocal(name, &ast.Binding{Index: r.slot(), By: by}, from)
		return
	}
	b := r.globalOf(name.Name)
	if b.Declaration != nil {
		b = &ast.Binding{Scope: ast.Global, Index: b.Index}
	}
	b.Declaration, b.By, name.Binding, r.global[name.Name] = name, by, b, b
	r.Globals[b.Index].Declared = append(r.Globals[b.Index].Declared, b)
}

func (r *resolver) declareLocal(name *ast.Ident, b *ast.Binding, from ast.Pos) {
	hidden := r.local(name.Name)
	b.Declaration, b.Repeated, name.Binding = name, hidden != nil && hidden.block == r.block, b
	r.variable[name.Name], r.block.names = append(r.variable[name.Name], r.newVariable(b)), append(r.block.names, name.Name)
	r.Locals = append(r.Locals, Local{b, ast.Span{Start: from, End: r.block.sight.End}, r.function.Layout})
}

// declareAll declares the names of a let, a loop or a generator.
func (r *resolver) declareAll(first *ast.Ident, more []ast.Ident, by ast.Node, from ast.Pos) {
	r.declare(first, by, from)
	for i := range more {
		r.declare(&more[i], by, from)
	}
}

func (r *resolver) local(name string) *variable {
	if all := r.variable[name]; len(all) > 0 {
		return all[len(all)-1]
	}
	return nil
}

// globalOf returns the binding of a global's latest declaration. Before the first, it is the one which that will complete.
func (r *resolver) globalOf(name string) *ast.Binding {
	if r.global[name] == nil {
		r.global[name] = &ast.Binding{Scope: ast.Global, Index: len(r.Globals)}
		r.Globals = append(r.Globals, Global{Name: name})
	}
	return r.global[name]
}

// bind gives a name that is used its binding.
func (r *resolver) bind(name *ast.Ident) {
	declared := math.MinInt
	if v := r.local(name.Name); v != nil {
		name.Binding, declared = r.function.capture(v), v.serial
	} else {
		name.Binding = r.globalOf(name.Name)
	}
	for _, module := range r.modules {
		if module.serial > declared && name.Binding.Scope != ast.Register {
			name.Binding = &ast.Binding{Scope: ast.Imported, Module: r.function.capture(module), Else: name.Binding}
		}
	}
}

// use binds a name that must exist. In is the call or the assignment that it heads, if any.
func (r *resolver) use(name *ast.Ident, in ast.Node) {
	r.bind(name)
	use := Use{name, in, r.within, r.function.outer != nil}
	if r.local(name.Name) == nil && r.global[name.Name].Declaration == nil && (in != nil || !r.terms.mayName(name)) {
		r.Open = append(r.Open, use)
	}
	if _, ok := in.(*ast.Call); ok {
		r.Calls = append(r.Calls, use)
	}
}

// capture returns how f sees a variable, which it captures if that is of an outer function.
func (f *function) capture(v *variable) *ast.Binding {
	if v.function == f || v.Scope == ast.Register {
		return v.Binding
	}
	if f.free[v] == nil {
		v.Scope = ast.Cell
		f.free[v] = &ast.Binding{Scope: ast.Free, Index: len(f.Captures), Declaration: v.Declaration, By: v.By}
		f.Captures = append(f.Captures, f.outer.capture(v))
	}
	return f.free[v]
}
