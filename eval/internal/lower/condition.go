package lower

import (
	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/eval/internal/value"
)

// evalCondition evaluates what follows when.
func (d *model) evalCondition(e ast.Expr) *net.Condition {
	d.Meter.Alloc(128)
	switch e := e.(type) {
	case *ast.Unary:
		if e.Op == ast.Not {
			return net.Not(d.evalCondition(e.X))
		}
	case *ast.Chain:
		if op := e.Rest[0].Op; op == ast.And || op == ast.Or {
			parts := []*net.Condition{d.evalCondition(e.First)}
			for i := 0; i < len(e.Rest) && !decides(op, parts[i]); i++ {
				parts = append(parts, d.evalCondition(e.Rest[i].X))
			}
			return connect(op, parts)
		}
	case *ast.Choice:
		return d.evalCondition(d.chosen(e))
	case *ast.Compare:
		return d.evalComparison(e)
	case *ast.Call:
		for builtin, op := range map[string]ast.Op{"all": ast.And, "any": ast.Or} {
			if all := d.gathered(e, builtin); all != nil {
				var parts []*net.Condition
				d.Generate(all.Generators, func(int) {}, func() { parts = append(parts, d.evalCondition(all.Elem)) })
				return connect(op, parts)
			}
		}
	}
	if d.reads(e) {
		d.Fail(e.Extent().Start, "this is a number, not a condition; compare it, as in %s > 0", d.Quote(e))
	}
	return d.conditionOf(e)
}

// conditionOf returns the condition that is the value of e: a truth value, or one such as r.when.
func (d *model) conditionOf(e ast.Expr) *net.Condition {
	pos, v := e.Extent().Start, d.Eval(e)
	if c, ok := v.(*value.Condition); ok {
		return c.Lowered(d.Env).Substitute(d.adopted(pos, c.Owner))
	}
	return net.Truth(d.AsTruth(pos, "a condition", v))
}

func connect(op ast.Op, parts []*net.Condition) *net.Condition {
	if op == ast.And {
		return net.And(parts...)
	}
	return net.Or(parts...)
}

// decides reports whether c is the constant after which a run of and, or of or, is not evaluated.
func decides(op ast.Op, c *net.Condition) bool {
	return (op == ast.And && c.Form() == net.Any || op == ast.Or && c.Form() == net.All) && len(c.Parts()) == 0
}

func (d *model) evalComparison(e *ast.Compare) *net.Condition {
	if d.comparesData(e) {
		return d.conditionOf(e)
	}
	d.leftmost = d.unnamed
	x := d.evalLinear(e.X)
	right, isName := e.Y.(*ast.Ident)
	d.leftmost = d.leftmost && isName && right.Name == "c" && e.Op.Mirrored() != 0 // as in 5 < c
	defer func() { d.leftmost = false }()
	return d.compare(x, e.Op, e.Y)
}

// comparesData reports whether e compares values that make no term, as mode == "fast" and k in [1, 2] do.
func (d *model) comparesData(e *ast.Compare) bool {
	name, isName := e.X.(*ast.Ident)
	if !isName || d.unnamed && name.Name == "c" || d.reads(e.X) || d.reads(e.Y) {
		return false
	}
	switch d.ValueOf(name).(type) {
	case nil, value.Place:
		return false
	case value.Text:
		_, isText := e.Y.(*ast.String)
		return isText || e.Op.Mirrored() == 0
	case value.Integer:
		return e.Op.Mirrored() == 0
	}
	return true
}

// compare returns the condition x op right.
func (d *model) compare(x linear, op ast.Op, right ast.Expr) *net.Condition {
	pos := right.Extent().Start
	switch op {
	case ast.In:
		return d.within(pos, x, d.Eval(right))
	case ast.NotIn:
		v := d.Eval(right)
		if _, isList := v.(*value.List); isList {
			panic(d.Mismatch(pos, "what follows in", "a set or a range", v))
		}
		return net.Not(d.within(pos, x, v))
	}
	return d.relate(pos, x, value.Comparisons[op], d.evalLinear(right))
}

func (d *model) relate(pos ast.Pos, x linear, op net.Op, y linear) *net.Condition {
	switch {
	case x.isConstant() && y.isConstant() && x.modulus.Is(0) && y.modulus.Is(0):
		return net.Truth(op.Holds(x.term.Offset().Cmp(y.term.Offset())))
	case x.isConstant() && x.modulus.Is(0):
		return d.relate(pos, y, op.Mirrored(), x)
	case !x.modulus.Is(0) && y.isConstant():
		return net.Modulo(x.term, x.modulus, op, y.term.Offset())
	}
	return net.Compare(d.whole(pos, x), op, d.whole(pos, y))
}

// within returns the condition that x is in a set or a range, or passes a list of tests.
func (d *model) within(pos ast.Pos, x linear, v value.Value) *net.Condition {
	if pairs, ok := v.(*value.List); ok {
		var parts []*net.Condition
		d.eachListedTest(pos, pairs, func(op net.Op, bound value.Value) {
			parts = append(parts, d.relate(pos, x, op, linear{term: d.termOf(pos, bound)}))
		})
		return net.And(parts...)
	}
	if r, ok := v.(value.Range); ok && x.modulus.Is(0) && !r.Len().Is(0) {
		if lo, hi := r.Ends(); lo.Sign() < 0 { // a term may be negative, and a set has only naturals
			return net.In(net.Sum(x.term, net.Constant(lo.Neg())), natset.Span(num.Int{}, hi.Sub(lo), r.Step.Abs()))
		}
	}
	set := d.naturals(pos, v)
	if d.Meter.Alloc(256 * set.Size()); x.modulus.Is(0) {
		return net.In(x.term, set)
	}
	var parts []*net.Condition
	for _, p := range set.Sorted() {
		hi := num.Min(p.Hi, x.modulus.Plus(-1))
		if !p.IsPoint() && p.Step.Is(1) {
			parts = append(parts, net.And(net.Modulo(x.term, x.modulus, net.AtLeast, p.Lo), net.Modulo(x.term, x.modulus, net.AtMost, hi)))
			continue
		}
		for r := range natset.Span(p.Lo, hi, num.Max(p.Step, num.Of(1))).Values() {
			d.Meter.Alloc(256)
			parts = append(parts, net.Modulo(x.term, x.modulus, net.Equal, r))
		}
	}
	return net.Or(parts...)
}

// naturals returns those in what follows an in.
func (d *model) naturals(pos ast.Pos, v value.Value) natset.Set {
	switch v := v.(type) {
	case value.Set:
		return v.Set
	case value.Range:
		if v.Len().Is(0) {
			return natset.Set{}
		}
		lo, hi := v.Ends()
		return natset.Span(lo, hi, v.Step.Abs())
	default:
		panic(d.Mismatch(pos, "what follows in", "a set or a range", v))
	}
}

// eachListedTest visits the tests of a list such as r.tests gives.
func (d *model) eachListedTest(pos ast.Pos, pairs *value.List, visit func(net.Op, value.Value)) {
	d.Meter.Alloc(48 * pairs.Len())
	for _, elem := range pairs.Elems() {
		op := net.Equal
		pair, ok := elem.(*value.List)
		for ok && pair.Len() == 2 && op <= net.AtLeast && pair.At(0) != value.Text(op.String()) {
			op++
		}
		if !ok || pair.Len() != 2 || op > net.AtLeast {
			d.Fail(pos, `a list of tests has pairs such as ["<", 9], as r.tests does; a set of values is written in braces, as in c in {1, 2}`)
		}
		visit(op, pair.At(1))
	}
}
