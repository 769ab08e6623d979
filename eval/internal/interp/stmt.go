package interp

import (
	"io"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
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

// stepsPerStatement pays for the expressions of a statement too. Work that can be long counts its own steps.
const stepsPerStatement = 4

func (t *Thread) execAll(stmts []ast.Stmt) flow {
	t.descend()
	outer, end := t.Stmt, onward
	if len(stmts) == 0 {
		t.Step(1)
	}
	for _, s := range stmts {
		t.Stmt = s.Extent().Start
		t.Step(stepsPerStatement)
		if end = t.exec(s); end != onward {
			break
		}
	}
	t.Stmt = outer
	t.ascend()
	return end
}

func (t *Thread) exec(s ast.Stmt) flow {
	switch s := s.(type) {
	case *ast.Let:
		t.unpack(&s.Name, s.More, t.EvalOperand(s.Value))
	case *ast.Assign:
		v := t.EvalOperand(s.Value)
		*t.assignable(&s.Name) = v
	case *ast.Update:
		t.execUpdate(s)
	case *ast.While:
		return t.execWhile(s)
	case *ast.ExprStmt:
		t.execExpr(s)
	case *ast.Fn:
		t.declareFunction(&s.Name, s)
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
	result := value.Operand{Other: value.None{}}
	if s.Value != nil {
		result = t.EvalOperand(s.Value)
	}
	t.result = result
	return returning
}

func (t *Thread) execFor(s *ast.For) (end flow) {
	over := t.Eval(s.Over)
	if t.body != nil {
		t.checkLoop(s, over)
	}
	t.each(s.Over, over, func(v value.Operand) bool {
		t.unpack(&s.Var, s.More, v)
		end = t.execAll(s.Body)
		return end != breaking && end != returning
	})
	return afterLoop(end)
}

// each visits the elements of what e gave, until visit returns false. It does not box those of a range of small numbers.
func (t *Thread) each(e ast.Expr, over value.Value, visit func(value.Operand) bool) {
	if r, ok := over.(value.Range); ok && max(r.From.BitLen(), r.To.BitLen(), r.Step.BitLen()) < 31 {
		from, step, turns := r.From.Clamp(value.Plenty), r.Step.Clamp(value.Plenty), r.Len().Clamp(value.Plenty)
		for i := 0; i < turns && visit(value.Operand{Number: num.Of(from + i*step)}); {
			i++
		}
		return
	}
	for v := range t.Elements(e.Extent().Start, "what follows in", over) {
		if !visit(value.Unbox(v)) {
			return
		}
	}
}

func (t *Thread) execWhile(s *ast.While) (end flow) {
	for end != breaking && end != returning && t.condition(s.Cond) {
		end = t.execAll(s.Body)
	}
	return afterLoop(end)
}

// afterLoop returns how a loop ends, given how its last turn did.
func afterLoop(last flow) flow {
	if last == returning {
		return returning
	}
	return onward
}

func (t *Thread) execIf(s *ast.If) flow {
	for _, branch := range s.Branches {
		if t.condition(branch.Cond) {
			return t.execAll(branch.Body)
		}
	}
	if s.Else == nil {
		return onward
	}
	return t.execAll(s.Else)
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
