package interp

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A Declaration is what the statements system, net, formula and property have in common.
type Declaration struct {
	Syntax   ast.Stmt
	Name     ast.Ident
	Template bool // it declares a function of Params that returns the thing
	Params   []ast.Param
	Body     []ast.Stmt
}

func asDeclaration(s ast.Stmt) (d Declaration, ok bool) {
	switch s := s.(type) {
	case *ast.System:
		return Declaration{s, s.Name, s.Template, s.Params, s.Body}, true
	case *ast.Net:
		return Declaration{s, s.Name, s.Template, s.Params, s.Body}, true
	case *ast.Formula:
		return Declaration{s, s.Name, s.Template, s.Params, s.Body}, true
	case *ast.Property:
		return Declaration{s, s.Name, s.Template, s.Params, s.Body}, true
	}
	return d, false
}

// A Declarer starts the draft of a declaration. The thread is in the scope of its body.
type Declarer func(*Thread, Declaration) Draft

// A Draft is a system, net, formula or property whose body is being run. The
// interpreter runs the let, for and if of the body, and hands the rest to the draft.
type Draft interface {
	// Add adds an item, such as a rule. It reports whether it knows that kind of item.
	Add(item ast.Stmt) bool
	// Expect refuses a loop that would make the draft too large.
	Expect(Loop)
	// Finish returns what was declared, once the body has run.
	Finish() value.Value
}

// A NameChecker is a draft that can refuse a name in an expression.
type NameChecker interface {
	CheckName(*ast.Ident)
}

// A body is that of the declaration being run.
type body struct {
	of      ast.Stmt
	draft   Draft
	checker NameChecker // the draft, if it is one
}

// within reports whether the body of a declaration of type T is being run.
func within[T ast.Stmt](t *Thread) bool {
	if t.body == nil {
		return false
	}
	_, ok := t.body.of.(T)
	return ok
}

// execOther runs an item or a declaration.
func (t *Thread) execOther(s ast.Stmt) {
	if t.body != nil && t.body.draft.Add(s) {
		return
	}
	d, ok := asDeclaration(s)
	if !ok {
		t.Fail(s.Extent().Start, "this version of bva cannot evaluate this statement")
	}
	t.execDeclaration(d)
}

func (t *Thread) execDeclaration(d Declaration) {
	if d.Template {
		t.declareFunction(d.Name, d.Params, func(t *Thread) value.Value { return t.build(d) })
	} else {
		t.declare(d.Name, t.build(d))
	}
}

func (t *Thread) build(d Declaration) value.Value {
	outer := t.frame
	t.echo, t.scope = false, t.inner()
	draft := t.declarer(t, d)
	checker, _ := draft.(NameChecker)
	t.body = &body{d.Syntax, draft, checker}
	t.execAll(d.Body)
	built := draft.Finish()
	t.frame = outer
	return built
}
