package value

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
)

// A Condition is true or false of the markings of a net. It is kept as a list
// of parts, so that adding one more by the same connective does not copy it.
type Condition struct {
	Owner *Net
	form  net.Form // net.All or net.Any
	parts strip[*net.Condition]
	// size and depth measure the condition as a tree, to refuse one past the limits as it grows.
	size, depth int
	whole       *net.Condition // nil until it is needed
}

// Kind implements [Value].
func (*Condition) Kind() string { return "a condition" }

// Write implements [Value].
func (c *Condition) Write(p *Printer) {
	p.env.Meter.Alloc(16 * c.size)
	p.Text(c.Lowered(p.env).Text(c.Owner.spelling(p.env)))
}

// NewCondition returns a condition on the places of owner as a value.
func (env *Env) NewCondition(owner *Net, whole *net.Condition) *Condition {
	c := &Condition{Owner: owner, form: whole.Form(), whole: whole}
	if c.size, c.depth = env.measure(whole); c.form != net.Comparison {
		c.parts.elems = whole.Parts()
	}
	return c
}

func (env *Env) measure(c *net.Condition) (size, depth int) {
	if env.Step(4); c.Form() == net.Comparison {
		x, _, _ := c.Comparison()
		return len(x.Factors()), 0
	}
	for _, part := range c.Parts() {
		s, d := env.measure(part)
		size, depth = size+1+s, max(depth, d+1)
	}
	return size, depth
}

// Lowered returns c as package net has it.
func (c *Condition) Lowered(env *Env) *net.Condition {
	if c.whole == nil {
		env.Meter.Alloc(16 * len(c.parts.elems))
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
func (env *Env) compareTerms(e *ast.Compare, x, y Value) *Condition {
	a, b := env.TermOf(e.X.Extent().Start, x), env.TermOf(e.Y.Extent().Start, y)
	op := e.Op
	if a.Owner == nil { // 3 < N.p reads better as N.p > 3 than as -N.p < -3
		a, b, op = b, a, op.Mirrored()
	}
	return env.NewCondition(a.Owner, net.Compare(a.Lowered(env), Comparisons[op], env.termFor(e.OpPos, a.Owner, b).Lowered(env)))
}

// Negate returns not c.
func (env *Env) Negate(c *Condition) *Condition {
	env.Meter.Alloc(64 * c.size)
	return env.NewCondition(c.Owner, net.Not(c.Lowered(env)))
}

func (env *Env) connect(pos ast.Pos, form net.Form, a, b *Condition) *Condition {
	a, b = a.asList(env, form), b.asList(env, form)
	c := &Condition{Owner: a.Owner, form: form, size: a.size + b.size, depth: max(a.depth, b.depth)}
	if c.size > maxConditionSize || c.depth > net.MaxDepth {
		env.Fail(pos, "this condition is too large: the limits are %d levels and %d places and connectives", net.MaxDepth, maxConditionSize)
	}
	c.parts = join(env, a.parts, b.parts, 8)
	return c
}

// asList returns c as a list of parts with the given connective.
func (c *Condition) asList(env *Env, form net.Form) *Condition {
	if c.form == form {
		return c
	}
	return &Condition{Owner: c.Owner, form: form, parts: strip[*net.Condition]{elems: []*net.Condition{c.Lowered(env)}}, size: c.size + 1, depth: c.depth + 1}
}

// conditionFor returns c in the places of owner, which must equal its own net.
func (env *Env) conditionFor(pos ast.Pos, owner *Net, c *Condition) *Condition {
	if c.Owner == owner {
		return c
	}
	env.needSameNet(pos, owner, c.Owner)
	var translate func(*net.Condition) *net.Condition
	translate = func(part *net.Condition) *net.Condition {
		if part.Form() == net.Comparison {
			x, op, bound := part.Comparison()
			return net.Compare(env.termFor(pos, owner, newTerm(c.Owner, x)).Lowered(env), op, net.Constant(bound))
		}
		parts := part.Parts()
		for i := range parts {
			parts[i] = translate(parts[i])
		}
		return joinParts(part.Form(), parts)
	}
	return env.NewCondition(owner, translate(c.Lowered(env)))
}

// equalConditions compares conditions as they are written, once each comparison is in its standard form.
func (env *Env) equalConditions(pos ast.Pos, a, b *Condition) bool {
	return env.equalNets(a.Owner, b.Owner) && env.sameCondition(a.Lowered(env), env.conditionFor(pos, a.Owner, b).Lowered(env))
}

func (env *Env) sameCondition(a, b *net.Condition) bool {
	env.Step(4)
	x, xOp, xBound := a.Comparison()
	y, yOp, yBound := b.Comparison()
	return a.Form() == b.Form() && xOp == yOp && xBound.Eq(yBound) && sameTerm(x, y) && slices.EqualFunc(a.Parts(), b.Parts(), env.sameCondition)
}

// noTruth returns the error for a condition that is used as a Boolean.
func (env *Env) noTruth(pos ast.Pos, c *Condition) *Error {
	const reason = "a condition is neither true nor false, since it depends on the marking"
	if c.size > 8 {
		return env.Errorf(Mistake, pos, "%s; reach(…) asks whether some reachable marking meets it", reason)
	}
	return env.Errorf(Mistake, pos, "%s; reach(%s) asks whether some reachable marking meets it, and not reach(%s) whether all do",
		reason, env.Brief(c), env.Brief(env.Negate(c)))
}

// Extend returns c and v, or c or v, where v is the value of what follows the
// operator. It reports whether v is a Boolean that decides the whole.
func (env *Env) Extend(c *Condition, link ast.Link, v Value) (whole *Condition, decided bool) {
	form := net.All
	if link.Op == ast.Or {
		form = net.Any
	}
	if next, ok := v.(*Condition); ok {
		return env.connect(link.OpPos, form, c, env.conditionFor(link.OpPos, c.Owner, next)), false
	}
	if env.AsTruth(link.X.Extent().Start, "a condition", v) == (form == net.Any) {
		return env.NewCondition(c.Owner, joinParts(net.All+net.Any-form, nil)), true
	}
	return c, false
}
