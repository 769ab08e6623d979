package interp

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A Declarer starts the draft of a declaration. The thread is in the scope of its body.
type Declarer func(*Thread, ast.Declaration) Draft

// A Draft is a system, net, formula or property whose body is being run. The
// interpreter runs the let, fn, loops and if of the body, and hands the rest to the draft.
type Draft interface {
	// Add adds an item, such as a rule. It reports whether it knows that kind of item.
	Add(item ast.Stmt) bool
	// Expect refuses a loop that would make the draft too large.
	Expect(Loop)
	// Finish returns what was declared, once the body has run.
	Finish() value.Value
}

// A body is that of the declaration being run.
type body struct {
	of    ast.Stmt
	draft Draft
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
	d, ok := ast.AsDeclaration(s)
	if !ok {
		t.Fail(s.Extent().Start, "this version of bva cannot evaluate this statement")
	}
	t.execDeclaration(d)
}

func (t *Thread) execDeclaration(d ast.Declaration) {
	if d.Template {
		t.declareFunction(d.Name, d.Syntax)
	} else {
		t.Declare(d.Name, value.Operand{Other: t.build(d)})
	}
}

func (t *Thread) build(d ast.Declaration) value.Value {
	outer := t.frame
	t.echo = false
	draft := t.declarer(t, d)
	t.body = &body{d.Syntax, draft}
	t.execAll(d.Body)
	built := draft.Finish()
	t.frame = outer
	return built
}
