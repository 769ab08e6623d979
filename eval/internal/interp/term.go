package interp

import (
	"cmp"
	"math"
	"strconv"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

// A term is an expression made ready to run often. It gives what [Thread.Borrow] does.
type term func(*Thread) value.Operand

// cached returns the term of an expression for those who hold only the tree, such as drafts and built-ins.
func (u *unit) cached(e ast.Expr) term {
	run := u.terms[e]
	if run == nil {
		run = u.term(e)
		u.terms[e] = run
	}
	return run
}

// term compiles the expressions that loops are mostly made of. The others are evaluated from their trees.
func (u *unit) term(e ast.Expr) term {
	switch e := e.(type) {
	case *ast.Int:
		return constant(value.Operand{Number: e.Value})
	case *ast.Bool:
		return constant(value.Operand{Other: value.Boolean(e.Value)})
	case *ast.Ident:
		if slot := e.Binding.Index; e.Binding.Scope == ast.Local {
			return func(t *Thread) value.Operand { return t.slots[slot].own }
		}
		return func(t *Thread) value.Operand { return t.peek(e) }
	case *ast.Chain:
		return u.chain(e)
	case *ast.Compare:
		return u.comparison(e)
	case *ast.Choice:
		return u.choice(e)
	case *ast.Call:
		return u.call(e)
	case *ast.Index:
		return u.index(e)
	case *ast.Lambda:
		f := u.function(e)
		return func(t *Thread) value.Operand { return value.Operand{Other: t.capture(new(*f))} }
	}
	return func(t *Thread) value.Operand { return t.Borrow(e) }
}

func constant(o value.Operand) term { return func(*Thread) value.Operand { return o } }

// shared returns o as a value that anyone may hold.
func shared(o value.Operand) value.Operand {
	if o.Other != nil {
		value.Share(o.Other)
	}
	return o
}

// plain returns o, shared and resolved.
func (t *Thread) plain(o value.Operand) value.Value {
	if o.Other == nil {
		return value.Integer{Int: o.Number}
	}
	return t.Resolved(value.Share(o.Other))
}

// small returns o as a machine integer, if it is one.
func small(o value.Operand) (int, bool) {
	n, fits := o.Number.Int()
	return n, fits && o.Other == nil
}

// isLeaf reports whether e nests nothing, so that an operator on it need not be counted as a level.
func isLeaf(e ast.Expr) bool {
	_, ok := e.(*ast.Ident)
	return ok
}

func (u *unit) chain(e *ast.Chain) term {
	if isLogic(e) {
		return func(t *Thread) value.Operand { return value.Operand{Other: t.evalLogic(e)} }
	}
	first, rest := u.term(e.First), make([]term, len(e.Rest))
	for i, link := range e.Rest {
		rest[i] = u.term(link.X)
	}
	if literal, ok := e.Rest[0].X.(*ast.Int); ok && len(rest) == 1 && isLeaf(e.First) {
		pos, op, y := e.Rest[0].OpPos, e.Rest[0].Op, value.Operand{Number: literal.Value}
		return func(t *Thread) value.Operand { return t.combine(pos, op, shared(first(t)), y) }
	}
	return func(t *Thread) value.Operand {
		t.descend()
		x := shared(first(t))
		for i, next := range rest {
			x = t.combine(e.Rest[i].OpPos, e.Rest[i].Op, x, next(t))
		}
		t.ascend()
		return x
	}
}

// combine applies an operator of a chain. It shares y. Machine integers will do unless
// the result could overflow, or round otherwise than in the language.
func (t *Thread) combine(pos ast.Pos, op ast.Op, x, y value.Operand) value.Operand {
	const half, root = math.MaxInt / 2, math.MaxInt >> (strconv.IntSize / 2)
	a, xFits := small(x)
	b, yFits := small(y)
	switch both := uint(a | b); {
	case !xFits || !yFits:
	case op == ast.Add && both <= half:
		return value.Operand{Number: num.Of(a + b)}
	case op == ast.Sub && both <= half:
		return value.Operand{Number: num.Of(a - b)}
	case op == ast.Mul && both <= root:
		return value.Operand{Number: num.Of(a * b)}
	case op == ast.Div && both <= half && b != 0:
		return value.Operand{Number: num.Of(a / b)}
	case op == ast.Mod && both <= root && b != 0: // a short division is far quicker
		return value.Operand{Number: num.Of(int(uint32(a) % uint32(b)))}
	case op == ast.Mod && both <= half && b != 0:
		return value.Operand{Number: num.Of(a % b)}
	}
	if x.Other == nil && y.Other == nil && op != ast.Union && op != ast.Meet {
		return value.Operand{Number: t.Arithmetic(pos, op, x.Number, y.Number)}
	}
	return value.Operand{Other: t.Combine(pos, op, x.Box(), shared(y).Box())}
}

func (u *unit) comparison(e *ast.Compare) term {
	left, right := u.term(e.X), u.term(e.Y)
	var outcomes [3]value.Value // of two integers, by their order
	for i := 0; i < len(outcomes) && e.Op != ast.In && e.Op != ast.NotIn; i++ {
		outcomes[i] = value.Boolean(value.Comparisons[e.Op].Holds(i - 1))
	}
	return func(t *Thread) value.Operand {
		t.descend()
		x := shared(left(t))
		y := right(t)
		t.ascend()
		a, xFits := small(x)
		if b, yFits := small(y); xFits && yFits && outcomes[0] != nil {
			return value.Operand{Other: outcomes[1+cmp.Compare(a, b)]}
		}
		return value.Operand{Other: t.Compare(e, x, y)}
	}
}

// truth returns what a term gave for the condition e.
func (t *Thread) truth(e ast.Expr, o value.Operand) bool {
	if holds, ok := o.Other.(value.Boolean); ok {
		return bool(holds)
	}
	return t.AsTruth(e.Extent().Start, "a condition", t.plain(o))
}

func (u *unit) choice(e *ast.Choice) term {
	cond, then, otherwise := u.term(e.Cond), u.term(e.Then), u.term(e.Else)
	return func(t *Thread) (o value.Operand) {
		t.descend()
		if t.truth(e.Cond, cond(t)) {
			o = then(t)
		} else {
			o = otherwise(t)
		}
		t.ascend()
		return o
	}
}
