package interp

import (
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
)

func (t *Thread) execAssert(s *ast.Assert) {
	holds, detail := t.examine(s.Cond)
	if holds {
		return
	}
	message := "assertion failed: " + t.Quote(s.Cond)
	if detail != "" {
		message += " (" + detail + ")"
	}
	if s.Message != nil {
		message += ": " + t.Format(s.Message.Extent().Start, false, t.Eval(s.Message))
	}
	panic(t.Errorf(value.FailedAssert, s.Start, "%s", message))
}

// examine evaluates a condition. If it is false, detail gives the values that
// made it so: both sides of a comparison, or a verdict.
func (t *Thread) examine(e ast.Expr) (holds bool, detail string) {
	switch e := e.(type) {
	case *ast.Compare:
		x, y := t.EvalOperand(e.X), t.EvalOperand(e.Y)
		if t.AsTruth(e.Start, "", t.Compare(e, x, y)) {
			return true, ""
		}
		return false, "left is " + t.Brief(x.Box()) + ", right is " + t.Brief(y.Box())
	case *ast.Chain:
		if e.Rest[0].Op == ast.And {
			return t.examineConjunction(e)
		}
	case *ast.Unary:
		if e.Op == ast.Not {
			return t.examineValue(e.X, false)
		}
	}
	return t.examineValue(e, true)
}

func (t *Thread) examineValue(e ast.Expr, want bool) (holds bool, detail string) {
	v := t.Eval(e)
	if c, ok := v.(*value.Condition); ok && !want && !c.IsSameness() {
		v = t.Negate(c) // for the message
	}
	holds = t.AsTruth(e.Extent().Start, "a condition", v) == want
	if _, ok := v.(*value.Verdict); ok && !holds {
		detail = t.Brief(v)
	}
	return holds, detail
}

func (t *Thread) examineConjunction(e *ast.Chain) (holds bool, detail string) {
	part := e.First
	holds, detail = t.examine(part)
	for i := 0; holds && i < len(e.Rest); i++ {
		part = e.Rest[i].X
		holds, detail = t.examine(part)
	}
	if holds {
		return true, ""
	}
	return false, strings.TrimSuffix(t.Quote(part)+" is false: "+detail, ": ")
}
