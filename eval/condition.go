package eval

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
)

// A condition is true or false of the markings of a net. It is kept as a list
// of parts, so that adding one more by the same connective does not copy it.
type condition struct {
	owner *netValue
	form  net.Form // net.All or net.Any
	parts strip[*net.Condition]
	// size and depth measure the condition as a tree, to refuse one past the limits as it grows.
	size, depth int
	whole       *net.Condition // nil until it is needed
}

func (*condition) kind() string { return "a condition" }

func (c *condition) write(p *printer) {
	p.t.meter.Alloc(16 * c.size)
	p.text(c.lowered(p.t).Text(c.owner.spelling(p.t)))
}

func (t *thread) newCondition(owner *netValue, whole *net.Condition) *condition {
	c := &condition{owner: owner, form: whole.Form(), whole: whole}
	if c.size, c.depth = t.measure(whole); c.form != net.Comparison {
		c.parts.elems = whole.Parts()
	}
	return c
}

func (t *thread) measure(c *net.Condition) (size, depth int) {
	if t.step(4); c.Form() == net.Comparison {
		x, _, _ := c.Comparison()
		return len(x.Factors()), 0
	}
	for _, part := range c.Parts() {
		s, d := t.measure(part)
		size, depth = size+1+s, max(depth, d+1)
	}
	return size, depth
}

func (c *condition) lowered(t *thread) *net.Condition {
	if c.whole == nil {
		t.meter.Alloc(16 * len(c.parts.elems))
		c.whole = joinParts(c.form, c.parts.elems)
	}
	return c.whole
}

func joinParts(form net.Form, parts []*net.Condition) *net.Condition {
	if form == net.Any {
		return net.Or(parts...)
	}
	return net.And(parts...)
}

// compareTerms makes the condition e of two values that areTerms.
func (t *thread) compareTerms(e *ast.Compare, x, y value) *condition {
	a, b := t.termOf(start(e.X), x), t.termOf(start(e.Y), y)
	op := e.Op
	if a.owner == nil { // 3 < N.p reads better as N.p > 3 than as -N.p < -3
		a, b, op = b, a, op.Mirrored()
	}
	return t.newCondition(a.owner, net.Compare(a.lowered(t), comparisons[op], t.termFor(e.OpPos, a.owner, b).lowered(t)))
}

func (t *thread) negate(c *condition) *condition {
	t.meter.Alloc(64 * c.size)
	return t.newCondition(c.owner, net.Not(c.lowered(t)))
}

// joinConditions evaluates the rest of a run of and, or of or, after an operand that is a condition.
func (t *thread) joinConditions(first *condition, rest []ast.Link) *condition {
	c := first
	for _, link := range rest {
		form := net.All
		if link.Op == ast.Or {
			form = net.Any
		}
		v := t.eval(link.X)
		if next, ok := v.(*condition); ok {
			c = t.connect(link.OpPos, form, c, t.conditionFor(link.OpPos, c.owner, next))
		} else if t.truth(start(link.X), "a condition", v) == (form == net.Any) {
			return t.newCondition(c.owner, joinParts(net.All+net.Any-form, nil))
		}
	}
	return c
}

func (t *thread) connect(pos ast.Pos, form net.Form, a, b *condition) *condition {
	a, b = a.asList(t, form), b.asList(t, form)
	c := &condition{owner: a.owner, form: form, size: a.size + b.size, depth: max(a.depth, b.depth)}
	if c.size > maxConditionSize || c.depth > net.MaxDepth {
		t.fail(pos, "this condition is too large: the limits are %d levels and %d places and connectives", net.MaxDepth, maxConditionSize)
	}
	c.parts = join(t, a.parts, b.parts, 8)
	return c
}

// asList returns c as a list of parts with the given connective.
func (c *condition) asList(t *thread, form net.Form) *condition {
	if c.form == form {
		return c
	}
	return &condition{owner: c.owner, form: form, parts: strip[*net.Condition]{elems: []*net.Condition{c.lowered(t)}}, size: c.size + 1, depth: c.depth + 1}
}

// conditionFor returns c in the places of owner, which must equal its own net.
func (t *thread) conditionFor(pos ast.Pos, owner *netValue, c *condition) *condition {
	if c.owner == owner {
		return c
	}
	t.needSameNet(pos, owner, c.owner)
	var translate func(*net.Condition) *net.Condition
	translate = func(part *net.Condition) *net.Condition {
		if part.Form() == net.Comparison {
			x, op, bound := part.Comparison()
			return net.Compare(t.termFor(pos, owner, newTerm(c.owner, x)).lowered(t), op, net.Constant(bound))
		}
		parts := part.Parts()
		for i := range parts {
			parts[i] = translate(parts[i])
		}
		return joinParts(part.Form(), parts)
	}
	return t.newCondition(owner, translate(c.lowered(t)))
}

// equalConditions compares conditions as they are written, once each comparison is in its standard form.
func (t *thread) equalConditions(pos ast.Pos, a, b *condition) bool {
	return t.equalNets(a.owner, b.owner) && t.sameCondition(a.lowered(t), t.conditionFor(pos, a.owner, b).lowered(t))
}

func (t *thread) sameCondition(a, b *net.Condition) bool {
	t.step(4)
	x, xOp, xBound := a.Comparison()
	y, yOp, yBound := b.Comparison()
	return a.Form() == b.Form() && xOp == yOp && xBound.Eq(yBound) && sameTerm(x, y) && slices.EqualFunc(a.Parts(), b.Parts(), t.sameCondition)
}

// noTruth returns the error for a condition that is used as a Boolean.
func (t *thread) noTruth(pos ast.Pos, c *condition) *Error {
	const reason = "a condition is neither true nor false, since it depends on the marking"
	if c.size > 8 {
		return t.errorf(Mistake, pos, "%s; reach(…) asks whether some reachable marking meets it", reason)
	}
	return t.errorf(Mistake, pos, "%s; reach(%s) asks whether some reachable marking meets it, and not reach(%s) whether all do",
		reason, t.brief(c), t.brief(t.negate(c)))
}
