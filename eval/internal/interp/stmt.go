package interp

import (
	"io"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
)

// flow says how a statement ended.
type flow uint8

const (
	onward flow = iota
	breaking
	continuing
	returning
)

// An action is a statement or a block, made ready to run.
type action func(*Thread) flow

// count counts a statement or a turn of a loop, and tells the meter of them in batches. That pays for
// their expressions too, since work that can be long counts its own steps.
func (t *Thread) count() {
	t.unstepped++
	if t.unstepped == 32 {
		t.flushSteps()
	}
}

func (t *Thread) flushSteps() {
	steps := 4 * t.unstepped
	t.unstepped = 0
	t.Step(steps)
}

// block compiles statements. An item of a declaration gets no action, so that a file of a million rules costs little beyond its tree.
func (u *unit) block(stmts []ast.Stmt) action {
	type placed struct {
		pos ast.Pos
		run action
	}
	actions := make([]placed, len(stmts))
	for i, s := range stmts {
		actions[i] = placed{s.Extent().Start, u.action(s)}
	}
	return func(t *Thread) (end flow) {
		t.descend()
		outer := t.Stmt
		for i := 0; i < len(actions) && end == onward; i++ {
			t.Stmt = actions[i].pos
			t.count()
			if run := actions[i].run; run != nil {
				end = run(t)
			} else {
				t.addItem(stmts[i])
			}
		}
		t.Stmt = outer
		t.ascend()
		return end
	}
}

// simply returns the action of a statement that always goes onward.
func simply(run func(*Thread)) action {
	return func(t *Thread) flow {
		run(t)
		return onward
	}
}

// action compiles a statement. It returns nil for an item.
func (u *unit) action(s ast.Stmt) action {
	switch s := s.(type) {
	case *ast.Let:
		v := u.term(s.Value)
		return simply(func(t *Thread) { t.unpack(&s.Name, s.More, shared(v(t))) })
	case *ast.Assign:
		v := u.term(s.Value)
		return simply(func(t *Thread) { t.assign(&s.Name, shared(v(t))) })
	case *ast.Update:
		return u.update(s)
	case *ast.ExprStmt:
		v := u.term(s.X)
		return simply(func(t *Thread) { t.show(s.Start, t.plain(v(t))) })
	case *ast.Fn:
		return u.declareFunction(&s.Name, s)
	case *ast.Return:
		return u.returns(s)
	case *ast.For:
		return u.forLoop(s)
	case *ast.While:
		return u.whileLoop(s)
	case *ast.Break:
		return func(*Thread) flow { return breaking }
	case *ast.Continue:
		return func(*Thread) flow { return continuing }
	case *ast.If:
		return u.branches(s)
	case *ast.Assert:
		return simply(func(t *Thread) { t.execAssert(s) })
	case *ast.Import:
		return simply(func(t *Thread) { t.execImport(s) })
	}
	if d, ok := ast.AsDeclaration(s); ok {
		return u.declaration(d)
	}
	return nil
}

func (u *unit) returns(s *ast.Return) action {
	result := constant(value.Operand{Other: value.None{}})
	if s.Value != nil {
		result = u.term(s.Value)
	}
	return func(t *Thread) flow {
		t.result = shared(result(t))
		return returning
	}
}

func (u *unit) branches(s *ast.If) action {
	type branch struct {
		cond term
		body action
	}
	branches, otherwise := make([]branch, len(s.Branches)), u.block(s.Else)
	for i, b := range s.Branches {
		branches[i] = branch{u.term(b.Cond), u.block(b.Body)}
	}
	return func(t *Thread) flow {
		for i := range branches {
			if t.truth(s.Branches[i].Cond, branches[i].cond(t)) {
				return branches[i].body(t)
			}
		}
		if s.Else == nil {
			return onward
		}
		return otherwise(t)
	}
}

// show prints the value of a bare expression where those are shown, and remembers it.
func (t *Thread) show(pos ast.Pos, v value.Value) {
	if !t.echo || v == (value.None{}) {
		return
	}
	t.remember(v)
	if t.Options.Abridge {
		t.WriteLine(pos, t.Abridged(v))
	} else {
		t.WriteLine(pos, t.Format(pos, t.Options.Color, v))
	}
}

// WriteLine prints a line of the script's output.
func (t *Thread) WriteLine(pos ast.Pos, line string) {
	t.Step(64)
	if _, err := io.WriteString(t.Options.Output, line+"\n"); err != nil {
		t.Fail(pos, "cannot print: %v", err)
	}
}
