package nets

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// CheckSystem returns nil if the proof shows a claim about a system with several counters.
func CheckSystem(m *budget.Meter, c check.Claim, p *exclusion.Proof) error {
	f := c.System.Features()
	if f.Any(system.Parameters) || f.Any(system.Branching) && f.Any(system.Machine&^system.SetStarts|system.Disequalities|system.Comparisons) {
		return errors.New("an exclusion takes no parameters, and with branching no tests or assignments")
	}
	if c.NeedsRun() || c.Kind != check.Reach && c.Kind != check.Cover && c.Kind != check.Bounded {
		return errors.New("an exclusion proves only a no of reach or cover, or a yes of bounded")
	}
	return OfSystem(m, c, p.Bound).excludedBy(m, p)
}

// OfSystem is [Claim.Problem] for a claim that CheckSystem takes. The places are the counters, the states, and one for the start.
func OfSystem(m *budget.Meter, c check.Claim, bound num.Int) Problem {
	k := c.System.Counters()
	branching := slices.ContainsFunc(view.Rules(c.System), func(r system.Rule) bool { return r.Branches() })
	n := translated(m, c.System, branching)
	alone := atMost(total(k, k+len(view.States(c.System))+1), one)
	inState := func(q system.State) []Goal {
		rows := []Goal{atLeast(single(k+int(q)), one)}
		if branching || c.Kind == check.Reach && len(c.Targets) == 0 {
			m.Alloc(24 * len(alone.Row.Terms)) // for those who copy it
			rows = append(rows, alone)
		}
		return rows
	}
	var goal Goal
	switch {
	case c.Condition != nil:
		goal.Parts = []Goal{exactly(total(k, k+len(view.States(c.System))), one), goalOf(c.Condition).overPlaces(k)}
	case c.Term != nil:
		goal = atLeast(arcsOf(c.Term.Factors()), bound.Plus(1)).overPlaces(k)
	case c.Kind == check.Bounded:
		goal = atLeast(total(0, k), bound.Plus(1))
	case len(c.Targets) > 0:
		goal.Any = true
		for _, t := range c.Targets {
			parts := inState(t.State)
			for i, set := range t.Values {
				parts = append(parts, within(m, i, set))
			}
			goal.Parts = append(goal.Parts, Goal{Parts: parts})
		}
	default:
		goal.Parts = inState(c.States[0])
		for i, value := range c.Counters {
			if c.Kind == check.Reach {
				goal.Parts = append(goal.Parts, exactly(single(i), value))
			} else if value.Sign() > 0 {
				goal.Parts = append(goal.Parts, atLeast(single(i), value))
			}
		}
	}
	return Problem{n, goal}
}

// translated returns a net that reaches each configuration of the system.
func translated(m *budget.Meter, sys *system.System, branching bool) *Net {
	k := sys.Counters()
	n := &Net{Initial: make([]num.Int, k+len(view.States(sys)))}
	// move adds the transition of a rule whose sources are given as tokens.
	move := func(takes []arc, r *system.Rule) {
		m.Alloc(k)
		gives, update := single(k+int(r.To)), r.Updates()
		for i, z := range update {
			if z.Sign() < 0 {
				takes = append(takes, arc{Index: i, Factor: z.Neg()})
			} else if z.Sign() > 0 {
				gives = append(gives, arc{Index: i, Factor: z})
			}
		}
		n.add(m, takes, gives)
		if tests := append(sys.Condition(r).Conjuncts(), unavoided(m, sys, r)...); tests != nil || r.Assign != nil {
			var assign []net.Assignment
			for _, a := range r.Assign {
				for _, f := range a.Value.Factors() {
					a.Value = net.Sum(a.Value, net.Constant(f.Count.Mul(num.Max(update[f.Place].Neg(), num.Int{}))))
				}
				assign = append(assign, a)
			}
			n.extend(net.And(tests...), assign)
		}
	}
	for _, r := range view.Rules(sys) {
		sources := single(k + int(r.Left))
		if r.Branches() {
			sources = append(sources, single(k+int(r.Right))...)
		}
		move(sources, &r)
	}
	var permit []arc // with branching, any number of leaves can start
	if start := n.place(num.Int{}); !branching {
		n.Initial[start], permit = one, single(start)
	}
	for _, in := range view.Initial(sys) {
		at, last := permit, system.Rule{To: in.State, Vector: in.Vector}
		for i := 0; in.Vector == nil && i < k; i++ {
			set := sorted(in.Set(i))
			if hasChoice(set) {
				at, set[0].Lo = n.choose(m, at, i, set), num.Int{}
			}
			last.Vector = append(last.Vector, set[0].Lo)
		}
		move(slices.Clone(at), &last)
	}
	return n
}

// choose adds transitions that take a token, put a member of the set in a place, and give the token that it returns.
func (n *Net) choose(m *budget.Meter, from []arc, p int, set []natset.Progression) []arc {
	next := single(n.place(num.Int{}))
	for _, o := range set {
		chosen := single(n.place(num.Int{}))
		first, stock := append([]arc{{Index: p, Factor: o.Lo}}, chosen...), []arc(nil)
		if !o.Hi.IsInf() {
			stock = single(n.place(num.Int{}))
			first = append(first, arc{Index: stock[0].Index, Factor: strides(o)})
		}
		n.add(m, from, first)
		n.add(m, append(stock, chosen...), append([]arc{{Index: p, Factor: o.Step}}, chosen...))
		n.add(m, chosen, next)
	}
	return next
}

// unavoided returns conditions on the counters before a rule, which together say that it leads to nothing that is avoided.
func unavoided(m *budget.Meter, sys *system.System, r *system.Rule) (all []*net.Condition) {
	for _, t := range sys.AvoidedSets(r.To) {
		var outside []*net.Condition
		for i, set := range t.Values {
			m.Alloc(256 * set.Size())
			after := net.Sum(net.Tokens(net.Place(i)), net.Constant(r.Updates()[i]))
			for _, a := range r.Assign {
				if int(a.Place) == i {
					after = a.Value
				}
			}
			outside = append(outside, net.Not(net.In(after, set)))
		}
		all = append(all, net.Or(outside...))
	}
	return all
}

// maxRanges is the most ranges into which a progression, or a set, is cut.
const maxRanges = 64

// within returns a goal that holds if a place has a member of the set, and perhaps in the set's gaps.
func within(m *budget.Meter, place int, set natset.Set) Goal {
	type span struct{ lo, hi num.Int }
	var spans, joined []span
	for o := range set.Progressions() {
		m.Alloc(64 * maxRanges)
		if o.Step.Is(1) || o.Hi.IsInf() || !strides(o).Less(num.Of(maxRanges)) {
			spans = append(spans, span{o.Lo, o.Hi})
			continue
		}
		for v := o.Lo; !o.Hi.Less(v); v = v.Add(o.Step) {
			spans = append(spans, span{v, v})
		}
	}
	slices.SortFunc(spans, func(a, b span) int { return a.lo.Cmp(b.lo) })
	for _, s := range spans {
		if len(joined) == 0 || joined[len(joined)-1].hi.Less(s.lo.Plus(-1)) {
			joined = append(joined, s)
		}
		last := &joined[len(joined)-1]
		last.hi = num.Max(last.hi, s.hi)
	}
	if len(joined) > maxRanges {
		joined = []span{{joined[0].lo, joined[len(joined)-1].hi}}
	}
	g := Goal{Any: true}
	for _, s := range joined {
		ends := []Goal{atLeast(single(place), s.lo)}
		if !s.hi.IsInf() {
			ends = append(ends, atMost(single(place), s.hi))
		}
		g.Parts = append(g.Parts, Goal{Parts: ends})
	}
	return g
}
