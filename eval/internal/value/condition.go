package value

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
	access "github.com/bva-lang/bva/internal/base/view/key"
)

// A Condition is true or false of the markings of a net, or the configurations of a system. It is kept as a list
// of parts, so that adding one more by the same connective does not copy it.
type Condition struct {
	Owner Model
	form  net.Form // net.All or net.Any
	parts strip[*net.Condition]
	// size and depth measure the condition as a tree, to refuse one past the limits as it grows.
	size, depth int
	whole       *net.Condition // nil until it is needed
	same        *sameness      // nil unless it only compares parameters
}

// Kind implements [Value].
func (c *Condition) Kind() string {
	if c != nil && c.same != nil {
		return Boolean(true).Kind()
	}
	return "a condition"
}

// Write implements [Value].
func (c *Condition) Write(p *Printer) {
	if c.same != nil {
		Boolean(c.same.holds).Write(p)
		return
	}
	p.env.Meter.Alloc(16 * c.size)
	p.Text(c.Lowered(p.env).Worded(access.Key{}, c.Owner.spelling(p.env), system.IsState))
}

// NewCondition returns a condition on the places of owner as a value.
func (env *Env) NewCondition(owner Model, whole *net.Condition) *Condition {
	c := &Condition{Owner: owner, form: whole.Form(), whole: whole}
	if c.size, c.depth = env.measure(whole); c.form <= net.Any {
		c.parts.elems = whole.Parts()
	}
	if _, _, _, ok := whole.Membership(); ok { // it stays one part, to be printed as it was written
		c.parts.elems = []*net.Condition{whole}
	}
	return c
}

func (env *Env) measure(c *net.Condition) (size, depth int) {
	if env.Step(4); c.Form() > net.Any {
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
	env.needCondition(c)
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
	if c.isOnlySameness() {
		return onlySameness(!c.same.holds)
	}
	env.Meter.Alloc(64 * c.size)
	not := env.NewCondition(c.Owner, net.Not(c.Lowered(env)))
	if c.same != nil {
		not.same = &sameness{holds: !c.same.holds, written: c.same.written}
	}
	return not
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

// ConditionFor returns c in the variables of owner, which must equal its own model.
func (env *Env) ConditionFor(pos ast.Pos, owner Model, c *Condition) *Condition {
	env.needCondition(c)
	if c.Owner == owner {
		return c
	}
	env.needSameModel(pos, owner, c.Owner)
	env.Meter.Alloc(64 * c.size)
	return env.NewCondition(owner, renamed(c.Lowered(env), func(v net.Place) net.Place { return owner.counterpart(c.Owner, v) }))
}

// renamed returns c, which may be nil, in other variables.
func renamed(c *net.Condition, to renumbering[net.Place]) *net.Condition {
	if c == nil {
		return nil
	}
	return c.Renamed(access.Key{}, func(v net.Place) net.Term { return net.Tokens(to(v)) })
}

// equalConditions compares conditions as they are written, once each comparison is in its standard form.
func (env *Env) equalConditions(pos ast.Pos, a, b *Condition) bool {
	return env.equalModels(a.Owner, b.Owner) && compareConditions(a.Lowered(env), env.ConditionFor(pos, a.Owner, b).Lowered(env)) == 0
}

// compareConditions orders conditions as they are written. Nil is the one that always holds.
func compareConditions(a, b *net.Condition) int {
	if a == b {
		return 0
	}
	a, b = cmp.Or(a, net.And()), cmp.Or(b, net.And())
	x, xOp, xBound := a.Comparison()
	y, yOp, yBound := b.Comparison()
	_, xModulus, _ := a.Remainder()
	_, yModulus, _ := b.Remainder()
	return cmp.Or(cmp.Compare(a.Form(), b.Form()), cmp.Compare(xOp, yOp), xBound.Cmp(yBound), xModulus.Cmp(yModulus),
		orderTerms(x, y), slices.CompareFunc(a.Parts(), b.Parts(), compareConditions))
}

// noTruth returns the error for a condition that is used as a Boolean.
func (env *Env) noTruth(pos ast.Pos, c *Condition) *Error {
	if _, ok := c.Owner.(*System); ok {
		return env.Errorf(Mistake, pos, "a condition is neither true nor false, since it depends on the configuration; reach(…) asks whether some reachable one meets it")
	}
	const reason = "a condition is neither true nor false, since it depends on the marking"
	if c.size > 8 {
		return env.Errorf(Mistake, pos, "%s; reach(…) asks whether some reachable marking meets it", reason)
	}
	return env.Errorf(Mistake, pos, "%s; reach(%s) asks whether some reachable marking meets it, and not reach(%s) whether all do",
		reason, env.Brief(c), env.Brief(env.Negate(c)))
}

func (env *Env) extend(c *Condition, link ast.Link, v Value) (whole *Condition, decided bool) {
	env.needCondition(c)
	form := net.All
	if link.Op == ast.Or {
		form = net.Any
	}
	if next, ok := env.AsCondition(v); ok {
		return env.connect(link.OpPos, form, c, env.ConditionFor(link.OpPos, c.Owner, next)), false
	}
	if env.AsTruth(link.X.Extent().Start, "a condition", v) == (form == net.Any) {
		return env.NewCondition(c.Owner, joinParts(net.All+net.Any-form, nil)), true
	}
	return c, false
}
