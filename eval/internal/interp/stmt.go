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

// execAll runs statements in the current scope.
func (t *Thread) execAll(stmts []ast.Stmt) flow {
	t.descend()
	outer, end := t.Stmt, onward
	for _, s := range stmts {
		t.Stmt = s.Extent().Start
		t.Step(1)
		if end = t.exec(s); end != onward {
			break
		}
	}
	t.Stmt = outer
	t.ascend()
	return end
}

// execBlock runs statements in a scope of their own.
func (t *Thread) execBlock(stmts []ast.Stmt) flow {
	outer := t.scope
	t.scope = outer.inner()
	end := t.execAll(stmts)
	t.scope = outer
	return end
}

func (t *Thread) exec(s ast.Stmt) flow {
	switch s := s.(type) {
	case *ast.Let:
		t.declare(s.Name, t.evalDeferred(s.Value))
	case *ast.Assign:
		t.assign(s.Name, t.evalDeferred(s.Value))
	case *ast.ExprStmt:
		t.execExpr(s)
	case *ast.Fn:
		t.declareFunction(s.Name, s.Params, func(t *Thread) value.Value { return t.runBody(s.Body) })
	case *ast.Return:
		return t.execReturn(s)
	case *ast.For:
		return t.execFor(s)
	case *ast.Break:
		return breaking
	case *ast.Continue:
		return continuing
	case *ast.If:
		return t.execIf(s)
	case *ast.Assert:
		t.execAssert(s)
	case *ast.Import:
		t.execImport(s)
	default:
		t.execOther(s)
	}
	return onward
}

func (t *Thread) execExpr(s *ast.ExprStmt) {
	if v := t.Eval(s.X); t.echo && v != (value.None{}) {
		t.show(s.Start, v)
	}
}

func (t *Thread) execReturn(s *ast.Return) flow {
	var result value.Value = value.None{}
	if s.Value != nil {
		result = t.evalDeferred(s.Value)
	}
	t.result = result
	return returning
}

func (t *Thread) execFor(s *ast.For) (end flow) {
	outer, over := t.scope, t.Eval(s.Over)
	if t.body != nil {
		t.checkLoop(s, over)
	}
	for v := range t.Elements(s.Over.Extent().Start, "what follows in", over) {
		t.Bind(s.Var.Name, v)
		end = t.execBlock(s.Body)
		t.scope = outer
		if end == breaking || end == returning {
			break
		}
	}
	if end != returning {
		return onward
	}
	return end
}

func (t *Thread) execIf(s *ast.If) flow {
	for _, branch := range s.Branches {
		if t.condition(branch.Cond) {
			return t.execBlock(branch.Body)
		}
	}
	return t.execBlock(s.Else)
}

// show prints the value of a bare expression, and remembers it.
func (t *Thread) show(pos ast.Pos, v value.Value) {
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
