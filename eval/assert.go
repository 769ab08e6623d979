package eval

import (
	"strings"

	"github.com/bva-lang/bva/ast"
)

func (t *thread) execAssert(s *ast.Assert) {
	holds, detail := t.examine(s.Cond)
	if holds {
		return
	}
	message := "assertion failed: " + t.quote(s.Cond)
	if detail != "" {
		message += " (" + detail + ")"
	}
	if s.Message != nil {
		message += ": " + t.format(start(s.Message), false, t.eval(s.Message))
	}
	panic(t.errorf(FailedAssert, s.Start, "%s", message))
}

// examine evaluates a condition. If it is false, detail gives the values that
// made it so: both sides of a comparison, or a verdict.
func (t *thread) examine(e ast.Expr) (holds bool, detail string) {
	switch e := e.(type) {
	case *ast.Compare:
		x, y := t.evalOperand(e.X), t.evalOperand(e.Y)
		if t.truth(e.Start, "", t.comparison(e, x, y)) {
			return true, ""
		}
		return false, "left is " + t.brief(x.box()) + ", right is " + t.brief(y.box())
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

func (t *thread) examineValue(e ast.Expr, want bool) (holds bool, detail string) {
	v := t.eval(e)
	if c, ok := v.(*condition); ok && !want {
		v = t.negate(c) // for the message
	}
	holds = t.truth(start(e), "a condition", v) == want
	if _, ok := v.(*verdict); ok && !holds {
		detail = t.brief(v)
	}
	return holds, detail
}

func (t *thread) examineConjunction(e *ast.Chain) (holds bool, detail string) {
	part := e.First
	holds, detail = t.examine(part)
	for i := 0; holds && i < len(e.Rest); i++ {
		part = e.Rest[i].X
		holds, detail = t.examine(part)
	}
	if holds {
		return true, ""
	}
	return false, strings.TrimSuffix(t.quote(part)+" is false: "+detail, ": ")
}

// quote returns the text of n on one line, for a message.
func (t *thread) quote(n ast.Node) string {
	return abridge(strings.Join(strings.Fields(t.src.Text(n)), " "))
}
