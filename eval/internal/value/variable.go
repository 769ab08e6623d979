package value

import (
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/spell"
	"github.com/bva-lang/bva/internal/base/view"
)

func (n *Net) variables() int { return n.Places() }

func (n *Net) variableName(p net.Place) string { return n.PlaceName(p) }

func (n *Net) counterpart(other Model, p net.Place) net.Place {
	p, _ = n.Lookup(other.variableName(p))
	return p
}

func (s *System) variables() int { return s.Counters() + len(view.States(s.System)) + len(s.Params()) }

func (s *System) variableName(v net.Place) string { return s.VariableName(v) }

func (s *System) counterpart(other Model, v net.Place) net.Place {
	if _, ok := system.StateOf(v); ok {
		q, _ := s.Lookup(other.variableName(v))
		return q.Variable()
	}
	if _, ok := system.ParamOf(v); ok {
		return system.Param(slices.Index(s.Params(), other.variableName(v)))
	}
	return v
}

func (s *System) spelling(*Env) func(net.Place) string {
	return func(v net.Place) string { return spell.Member(s.Name(), s.VariableName(v)) }
}

// counter returns the named counter as a term, if there is one.
func (s *System) counter(name string) (*Term, bool) {
	i := slices.Index(s.CounterNames(), name)
	if i < 0 {
		return nil, false
	}
	return NewTerm(s, net.Tokens(system.Counter(i))), true
}

// AsCondition returns v if it is a condition. A state, a configuration or a region is the condition that the run is there.
func (env *Env) AsCondition(v Value) (*Condition, bool) {
	if c, ok := v.(*Condition); ok {
		return c, true
	}
	r, ok := AsRegion(v)
	if !ok {
		return nil, false
	}
	parts := []*net.Condition{net.Compare(net.Tokens(r.State.ID.Variable()), net.AtLeast, net.Constant(num.Of(1)))}
	for i, set := range r.Values {
		parts = append(parts, net.In(net.Tokens(system.Counter(i)), set))
	}
	return env.NewCondition(r.State.Owner, net.And(parts...)), true
}

// Enabled returns the condition that the rule, which has one source, can be taken.
func (r Rule) Enabled(env *Env, pos ast.Pos) *net.Condition {
	own := r.lowered()
	if own.Branches() {
		env.Fail(pos, "the rule %s needs two configurations, so no condition on one says whether it is enabled", env.Brief(r))
	}
	step := net.Transition{Takes: []net.Arc{{Place: own.Left.Variable(), Count: num.Of(1)}}, When: r.Owner.Condition(own), Assign: own.Assignments()}
	after := func(v net.Place) net.Term {
		if i := slices.IndexFunc(step.Assign, func(a net.Assignment) bool { return a.Place == v }); i >= 0 {
			return step.Assign[i].Value
		}
		return net.Tokens(v)
	}
	parts := []*net.Condition{step.Enabled()}
	for _, avoided := range r.Owner.AvoidedSets(own.To) {
		var within []*net.Condition
		for i, set := range avoided.Values {
			within = append(within, net.In(after(system.Counter(i)), set))
		}
		parts = append(parts, net.Not(net.And(within...)))
	}
	return net.And(parts...)
}

// A remainder is t % k, which only a comparison with a number or a set can use.
type remainder struct {
	term    *Term
	modulus num.Int
}

func (remainder) Kind() string { return "a remainder" }

func (r remainder) Write(p *Printer) {
	p.Text("(")
	r.term.Write(p)
	p.Text(") % " + r.modulus.String())
}

// conditionOf returns the condition that a comparison makes, if it makes one.
func (env *Env) conditionOf(e *ast.Compare, x, y Value) (*Condition, bool) {
	if e.Op == ast.In || e.Op == ast.NotIn {
		c, ok := env.membership(e.OpPos, x, y)
		if ok && e.Op == ast.NotIn {
			c = env.Negate(c)
		}
		if _, isBound := x.(Parameter); !ok && isBound {
			c = env.compareParameter(e, x, env.Resolved(y))
		}
		return c, c != nil
	}
	op := e.Op
	if _, ok := y.(remainder); ok {
		x, y, op = y, x, op.Mirrored()
	}
	if r, ok := x.(remainder); ok {
		bound := env.AsFinite(e.OpPos, "what a remainder is compared with", y)
		return env.NewCondition(r.term.Owner, net.Modulo(r.term.Lowered(env), r.modulus, Comparisons[op], bound)), true
	}
	// Scripts compare the bounds in r.tests as values, so == asks about a parameter only where it is written S.x.
	asValue := func(side ast.Expr, v, other Value) bool {
		_, written := side.(*ast.Select)
		_, isBound := v.(Parameter)
		return isBound && !IsLinear(other) && (!written || isParameter(other))
	}
	if (op == ast.Eq || op == ast.Ne) && (asValue(e.X, x, y) || asValue(e.Y, y, x)) {
		c := env.compareParameter(e, x, y)
		return c, c != nil
	}
	if !areTerms(x, y) {
		return nil, false
	}
	return env.compareTerms(e, x, y), true
}

// CompareInCondition is Compare for a part of a condition, where parameters are always terms.
func (env *Env) CompareInCondition(e *ast.Compare, x, y Operand) Value {
	if e.Op != ast.In && e.Op != ast.NotIn && areTerms(x.Box(), y.Box()) {
		return env.compareTerms(e, x.Box(), y.Box())
	}
	return env.Compare(e, x, y)
}

// membership returns the condition x in y, for a term or a remainder and a set or a range.
func (env *Env) membership(pos ast.Pos, x, y Value) (*Condition, bool) {
	r, isRemainder := x.(remainder)
	if !isRemainder && !IsLinear(x) && !isParameter(x) {
		return nil, false
	}
	var set natset.Set
	var shift num.Int // which makes the members of a range naturals
	switch y := env.Resolved(y).(type) {
	case Set:
		set = y.Set
	case Range:
		if !y.Len().Is(0) {
			lo, hi := y.Ends()
			shift = num.Max(lo.Neg(), shift)
			set = natset.Span(lo.Add(shift), hi.Add(shift), y.Step.Abs())
		}
	default:
		if isRemainder {
			panic(env.Mismatch(pos, "what follows a remainder and in", "a set or a range", y))
		}
		return nil, false
	}
	if !isRemainder {
		t := env.TermOf(pos, x)
		return env.NewCondition(t.Owner, net.In(net.Sum(t.Lowered(env), net.Constant(shift)), set)), true
	}
	t := r.term.Lowered(env)
	var parts []*net.Condition
	for p := range natset.Shift(env.Meter, set, shift.Neg()).Within(env.Meter, natset.Progression{Hi: r.modulus.Plus(-1), Step: num.Of(1)}) {
		if p.Step.Is(1) && !p.IsPoint() {
			parts = append(parts, net.And(net.Modulo(t, r.modulus, net.AtLeast, p.Lo), net.Modulo(t, r.modulus, net.AtMost, p.Hi)))
			continue
		}
		for n := range natset.Span(p.Lo, p.Hi, num.Max(p.Step, num.Of(1))).Values() {
			env.Meter.Alloc(256)
			parts = append(parts, net.Modulo(t, r.modulus, net.Equal, n))
		}
	}
	return env.NewCondition(r.term.Owner, net.Or(parts...)), true
}
