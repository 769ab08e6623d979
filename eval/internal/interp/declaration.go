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

func (t *Thread) addItem(s ast.Stmt) {
	if t.body == nil || !t.body.draft.Add(s) {
		t.Fail(s.Extent().Start, "this version of bva cannot evaluate this statement")
	}
}

func (u *unit) declaration(d ast.Declaration) action {
	if d.Template {
		return u.declareFunction(d.Name, d.Syntax)
	}
	build := u.builder(d)
	return simply(func(t *Thread) { t.Declare(d.Name, build(t)) })
}

// builder returns what runs the body of a declaration, and gives the thing declared.
func (u *unit) builder(d ast.Declaration) term {
	run := u.block(d.Body)
	return func(t *Thread) value.Operand {
		outer := t.frame
		t.echo = false
		t.body = &body{d.Syntax, t.declarer(t, d)}
		run(t)
		built := t.body.draft.Finish()
		t.frame = outer
		return value.Operand{Other: built}
	}
}
