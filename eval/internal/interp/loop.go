package interp

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

func (u *unit) forLoop(s *ast.For) action {
	elements, body := u.term(s.Over), u.block(s.Body)
	return func(t *Thread) flow {
		over := t.plain(elements(t))
		if t.body != nil {
			t.checkLoop(s, over)
		}
		return t.each(&s.Var, s.More, s.Over, over, body)
	}
}

// each declares the names for each element of what e gave, and runs the body. It boxes no member of a range of small numbers.
func (t *Thread) each(first *ast.Ident, more []ast.Ident, e ast.Expr, over value.Value, body action) flow {
	if t.Options.Turn != nil && !t.watching {
		return t.watched(t.exactLength(over), body, func(body action) flow { return t.each(first, more, e, over, body) })
	}
	r, ok := over.(value.Range)
	if !ok || more != nil || first.Binding.Scope != ast.Local || max(r.From.BitLen(), r.To.BitLen(), r.Step.BitLen()) > 30 {
		return t.eachValue(first, more, e, over, body)
	}
	v, step, last := &t.slots[first.Binding.Index].own, r.Step.Clamp(value.Plenty), onward
	for n, turns := r.From.Clamp(value.Plenty), r.Len().Clamp(value.Plenty); turns > 0 && goesOn(last); n, turns = n+step, turns-1 {
		t.count()
		*v = value.Operand{Number: num.Of(n)}
		last = body(t)
	}
	return afterLoop(last)
}

func (t *Thread) eachValue(first *ast.Ident, more []ast.Ident, e ast.Expr, over value.Value, body action) (last flow) {
	for v := range t.Elements(e.Extent().Start, "what follows in", over) {
		t.count()
		t.unpack(first, more, value.Unbox(v))
		if last = body(t); !goesOn(last) {
			break
		}
	}
	return afterLoop(last)
}

func (u *unit) whileLoop(s *ast.While) action {
	cond, body := u.term(s.Cond), u.block(s.Body)
	loop := func(t *Thread, body action) (last flow) {
		for goesOn(last) && t.truth(s.Cond, cond(t)) {
			t.count()
			last = body(t)
		}
		return afterLoop(last)
	}
	return func(t *Thread) flow {
		if t.Options.Turn != nil && !t.watching {
			return t.watched(0, body, func(body action) flow { return loop(t, body) })
		}
		return loop(t, body)
	}
}

// watched runs the outermost loop, and reports its turns.
func (t *Thread) watched(turns int64, body action, loop func(action) flow) flow {
	t.watching = true
	defer func() {
		t.watching = false
		t.Options.Turn(0, 0)
	}()
	var turn int64
	return loop(func(t *Thread) flow {
		turn++
		t.Options.Turn(turn, turns)
		return body(t)
	})
}

// exactLength returns the number of turns of a loop over v, or 0 if that is costly to tell, or beyond counting.
func (t *Thread) exactLength(v value.Value) int64 {
	sized, ok := v.(value.Sized)
	if s, isSet := v.(value.Set); !ok || isSet && s.Size() > 1 {
		return 0
	}
	if n, fits := sized.Length(t.Env, t.Stmt).Int(); fits {
		return int64(n)
	}
	return 0
}

func goesOn(turn flow) bool { return turn == onward || turn == continuing }

// afterLoop returns how a loop ends, given how its last turn did.
func afterLoop(last flow) flow {
	if last == returning {
		return returning
	}
	return onward
}
