package lsp

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/internal/resolve"
)

// A role is what a word does in the syntax tree.
type role uint8

const (
	unparsed role = iota // it is not in the tree
	variable
	member   // a state, place or counter in the body of a declaration
	field    // after a dot
	argument // the name of one
	label
)

// An occurrence is a word of the syntax tree.
type occurrence struct {
	role
	ident  *ast.Ident // of a variable
	within ast.Stmt   // the innermost declaration, or nil
	call   *ast.Call  // of an argument
	early  bool       // it is evaluated before the file declares a global of that name
	term   bool       // it is in a rule, where it may be a counter or a place
}

// An index has the words of a file.
type index struct {
	at map[ast.Pos]occurrence
	// members has the first mention of each state, place, counter and parameter of a declaration.
	members map[ast.Stmt]map[string]symbol
	// globals has the declarations of each name of the top level.
	globals  map[string][]symbol
	includes bool
}

func (f *file) index() *index {
	if f.indexed != nil {
		return f.indexed
	}
	x := &index{at: map[ast.Pos]occurrence{}, members: map[ast.Stmt]map[string]symbol{}, globals: map[string][]symbol{}}
	f.indexed = x
	for _, s := range f.stmts {
		f.note(s, occurrence{})
	}
	for _, l := range f.resolved.Locals {
		x.at[l.Declaration.Start] = occurrence{role: variable, ident: l.Declaration}
	}
	for _, g := range f.resolved.Globals {
		for _, b := range g.Declared {
			x.at[b.Declaration.Start] = occurrence{role: variable, ident: b.Declaration}
			s := f.declared(b)
			s.first = g.Declared[0].Declaration.Start
			x.globals[g.Name] = append(x.globals[g.Name], s)
		}
	}
	for _, use := range f.resolved.Open {
		o := x.at[use.Start]
		o.early = !use.Deferred
		x.at[use.Start] = o
	}
	return x
}

// note indexes a node, which lies where o says.
func (f *file) note(n ast.Node, o occurrence) {
	x := f.indexed
	if d, ok := ast.AsDeclaration(n); ok {
		o = occurrence{within: d.Syntax}
		x.members[d.Syntax] = map[string]symbol{}
	}
	switch n := n.(type) {
	case *ast.Ident:
		o.role, o.ident = variable, n
		x.at[n.Start] = o
	case *ast.Select:
		x.at[n.Name.Start] = occurrence{role: field}
	case *ast.Call:
		for _, arg := range n.Named {
			x.at[arg.Name.Start] = occurrence{role: argument, call: n}
		}
	case *ast.Ref:
		if n.Name != "" && x.at[n.Start].role != label && f.text[n.Start] != '"' {
			x.at[n.Start] = occurrence{role: member, within: o.within}
			f.addMember(o.within, n.Name, n.Start, n)
		}
	case *ast.Rule:
		o.term = true
		x.noteLabel(n.Label)
	case *ast.Transition:
		o.term = true
		x.noteLabel(n.Label)
	case *ast.Fires:
		x.noteLabel(&n.Label)
	case *ast.Include:
		x.includes = true
		x.noteLabel(n.Prefix)
	case *ast.Unknowns:
		for i, name := range n.Names {
			f.note(&n.Names[i], o)
			f.addMember(o.within, name.Name, name.Start, n)
		}
	case *ast.Counters:
		o.term = true
		for _, e := range append([]ast.Expr{n.Count}, n.More...) {
			name, _ := resolve.Stem(e)
			if name != nil && (len(n.More) > 0 || name.Binding.Declaration == nil || name.Binding.Declaration.Start > name.Start) {
				f.addMember(o.within, name.Name, name.Start, n)
			}
		}
	}
	ast.Children(n, func(child ast.Node) {
		inner := o
		inner.term = o.term && mayBeTerm(child, n)
		f.note(child, inner)
	})
}

// mayBeTerm reports whether a part of a node in a rule may name counters or places.
func mayBeTerm(part, of ast.Node) bool {
	switch of := of.(type) {
	case *ast.Ref:
		return false
	case *ast.Index:
		return part == of.X
	case *ast.Call:
		_, gathered := part.(*ast.Comprehension)
		return gathered
	case *ast.Transition:
		return part == of.When || len(of.Changes) > 0 && part.Extent().Start >= of.Changes[0].Start
	}
	return true
}

func (x *index) noteLabel(r *ast.Ref) {
	if r != nil {
		x.at[r.Start] = occurrence{role: label}
	}
}

func (f *file) addMember(of ast.Stmt, name string, at ast.Pos, by ast.Node) {
	members := f.indexed.members[of]
	if _, inProperty := of.(*ast.Property); !inProperty && members != nil && members[name].file == nil {
		members[name] = symbol{file: f, name: name, at: at, first: at, by: by, owner: of}
	}
}

// declarationAround returns the innermost system, net, formula or property around a place, or nil.
func (f *file) declarationAround(at ast.Pos) (inner ast.Stmt) {
	for d := range f.index().members {
		if span := d.Extent(); span.Start < at && at <= span.End && (inner == nil || span.Start > inner.Extent().Start) {
			inner = d
		}
	}
	return inner
}
