package nets

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// CheckSystem returns nil if the proof shows a claim about a system with several counters.
func CheckSystem(m *budget.Meter, c check.Claim, p *exclusion.Proof) error {
	if c.Kind == check.Home {
		return CheckHome(m, c, nil, p)
	}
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
		if branching || c.Kind == check.Reach && c.Counters != nil {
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
		if tests, assign := testsOf(m, sys, r), assignmentsOf(r.Assign); tests != nil || assign != nil {
			for i, a := range assign { // which in a net sees what is left after taking
				assign[i].Offset = a.Offset.Add(valueAt(m, a.Terms, linear.Merge(takes)))
			}
			n.extend(Goal{Parts: tests}, assign)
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
			set := sorted(in.Values)
			if in.Sets != nil {
				set = sorted(in.Sets[i])
			}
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

// testsOf returns goals on the counters before a rule, which together say that its tests hold and that it leads to nothing that is avoided.
func testsOf(m *budget.Meter, sys *system.System, r *system.Rule) (all []Goal) {
	for _, t := range r.Tests {
		all = append(all, compared(single(0), t.Op, t.Value))
	}
	if r.When != nil {
		all = append(all, goalOf(r.When))
	}
	for _, t := range sys.AvoidedSets(r.To) {
		var ways []Goal
		for i, set := range t.Values {
			after := Assignment{i, single(i), r.Updates()[i]}
			for _, a := range assignmentsOf(r.Assign) {
				if a.Place == i {
					after = a
				}
			}
			ways = append(ways, outside(m, after, set))
		}
		all = append(all, joined(true, ways))
	}
	return all
}

// outside returns the goal that what is assigned is no member of a finite set.
func outside(m *budget.Meter, a Assignment, set natset.Set) (all Goal) {
	for _, o := range sorted(set) {
		m.Alloc(256)
		lo, hi := o.Lo.Sub(a.Offset), o.Hi.Sub(a.Offset)
		ways := Goal{Any: true, Parts: []Goal{compared(a.Terms, net.Less, lo), compared(a.Terms, net.Greater, hi)}}
		if lo.Less(hi) && !o.Step.Is(1) {
			ways.Parts = append(ways.Parts, Goal{Remainder: &Remainder{a.Terms, lo.Neg().Plus(-1).Mod(o.Step), o.Step, o.Step.Plus(-1)}})
		}
		all.Parts = append(all.Parts, ways)
	}
	return all.unwrapped()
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
