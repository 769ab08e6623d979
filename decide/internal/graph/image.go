package graph

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// Enters reports whether all the rule's sources lie outside the component of its target.
func (g *Graph) Enters(r *system.Rule) bool {
	c := g.component[r.To]
	return g.component[r.Left] != c && (!r.Branches() || g.component[r.Right] != c)
}

// Inflow returns the values within lo..hi that q has initially or by a rule that
// enters its component, given the values of the other states.
func (g *Graph) Inflow(m *budget.Meter, q system.State, values []natset.Set, lo, hi num.Int) natset.Set {
	var parts []natset.Set
	for _, in := range g.Initial(q) {
		parts = append(parts, natset.Clip(m, in.Values, lo, hi))
	}
	for _, i := range g.Into(q) {
		m.Step(8)
		r := &g.Rules[i]
		if !g.Enters(r) {
			continue
		}
		guard := r.Guard()
		from, to := num.Max(guard.Lo, lo.Sub(r.Update)), num.Min(guard.Hi, hi.Sub(r.Update))
		var before natset.Set
		if r.Branches() {
			before = natset.Sum(m, values[r.Left], values[r.Right], from, to)
		} else {
			before = natset.Clip(m, values[r.Left], from, to)
		}
		before = RemaindersOf(r).Filter(m, before)
		parts = append(parts, natset.Shift(m, natset.Minus(m, before, natset.Of(guard.Holes...)), r.Update))
	}
	return natset.Minus(m, natset.Union(m, parts...), g.Sys.Avoided(q))
}

// Origin explains a value v of q's inflow: the rule that makes it and the
// sources' configurations, or no sources if it is initial.
func (g *Graph) Origin(m *budget.Meter, q system.State, v num.Int, values []natset.Set) (rule int, sources []system.Config) {
	for _, in := range g.Initial(q) {
		if in.Values.Contains(v) {
			return 0, nil
		}
	}
	for _, i := range g.Into(q) {
		m.Step(4)
		r := &g.Rules[i]
		before := v.Sub(r.Update)
		switch {
		case !g.Enters(r) || !r.Guard().Admits(before) || !RemaindersOf(r).Hold(before):
		case r.Branches():
			if x, ok := natset.Split(m, values[r.Left], values[r.Right], before); ok {
				return i, []system.Config{r.Left.At(x), r.Right.At(before.Sub(x))}
			}
		case values[r.Left].Contains(before):
			return i, []system.Config{r.Left.At(before)}
		}
	}
	m.GiveUp("%s has no derivation, which is a bug in bva", g.Sys.Describe(q.At(v)))
	return 0, nil
}

// Invariant returns the invariant that takes the sets of the targets' cone from
// of. Other states get every value, or none if nothing can derive them.
func (g *Graph) Invariant(targets []system.State, of func(system.State) natset.Set) *proof.Invariant {
	inv, all := &proof.Invariant{System: g.Sys, Sets: make([]natset.Set, g.Len())}, natset.Naturals()
	for q := range system.State(g.Len()) {
		if g.Derivable(q) {
			inv.Sets[q] = all
		}
	}
	for _, q := range g.Cone(targets) {
		inv.Sets[q] = of(q)
	}
	return inv
}

// Derivable reports whether q is initial or has a live rule.
func (g *Graph) Derivable(q system.State) bool { return len(g.Into(q))+len(g.Initial(q)) > 0 }
