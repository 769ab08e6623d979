package eval

import "github.com/bva-lang/bva/ast"

// flow says how a statement ended.
type flow uint8

const (
	onward flow = iota
	breaking
	continuing
	returning
)

// execAll runs statements in the current scope.
func (t *thread) execAll(stmts []ast.Stmt) flow {
	t.descend()
	outer, end := t.stmt, onward
	for _, s := range stmts {
		t.stmt = start(s)
		t.step(1)
		if end = t.exec(s); end != onward {
			break
		}
	}
	t.stmt = outer
	t.ascend()
	return end
}

// execBlock runs statements in a scope of their own.
func (t *thread) execBlock(stmts []ast.Stmt) flow {
	outer := t.scope
	t.scope = outer.inner()
	end := t.execAll(stmts)
	t.scope = outer
	return end
}

func (t *thread) exec(s ast.Stmt) flow {
	switch s := s.(type) {
	case *ast.Let:
		t.declare(s.Name, t.evalDeferred(s.Value))
	case *ast.Assign:
		t.assign(s.Name, t.evalDeferred(s.Value))
	case *ast.ExprStmt:
		t.execExpr(s)
	case *ast.Fn:
		t.declareFunction(s.Name, s.Params, func(t *thread) value { return t.runBody(s.Body) })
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
	case *ast.System:
		t.execSystem(s)
	case *ast.Net:
		t.execNet(s)
	case *ast.Formula:
		t.execFormula(s)
	case *ast.Property:
		t.execProperty(s)
	case *ast.Quantifier:
		t.quantify(s)
	case *ast.Constraint:
		t.constrain(s)
	default:
		t.execItem(s)
	}
	return onward
}

func (t *thread) execExpr(s *ast.ExprStmt) {
	if v := t.eval(s.X); t.echo && v != (none{}) {
		t.print(s.Start, v)
	}
}

func (t *thread) execReturn(s *ast.Return) flow {
	var result value = none{}
	if s.Value != nil {
		result = t.evalDeferred(s.Value)
	}
	t.result = result
	return returning
}

func (t *thread) execFor(s *ast.For) (end flow) {
	outer, over := t.scope, t.eval(s.Over)
	if t.draft != nil || t.blueprint != nil || t.sketch != nil || t.outline != nil {
		t.checkLoop(s, over)
	}
	for v := range t.elements(start(s.Over), "what follows in", over) {
		t.bind(s.Var.Name, v)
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

func (t *thread) execIf(s *ast.If) flow {
	for _, branch := range s.Branches {
		if t.condition(branch.Cond) {
			return t.execBlock(branch.Body)
		}
	}
	return t.execBlock(s.Else)
}
