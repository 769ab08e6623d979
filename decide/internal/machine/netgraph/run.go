package netgraph

import (
	"maps"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// Run returns the transitions as firings, with repeats joined.
func Run(transitions []int) (run []petri.Firing) {
	for i, t := range transitions {
		if i > 0 && transitions[i-1] == t {
			run[len(run)-1].Times = run[len(run)-1].Times.Plus(1)
		} else {
			run = append(run, petri.Firing{Transition: t, Times: one})
		}
	}
	return run
}

// Summary returns the least marking from which plain firings without blocks are possible, and their effect.
func (g *Graph) Summary(m *budget.Meter, block []petri.Firing) (needs, effect []Arc) {
	need, sum := map[int]num.Int{}, map[int]num.Int{}
	for _, f := range block {
		t := &g.Transitions[f.Transition]
		m.Step(4 * (1 + len(t.Takes) + len(t.Effect)) * (1 + f.Times.Words()))
		for _, a := range t.Takes {
			loss := num.Min(petri.Count(t.Effect, a.Index), num.Int{}).Mul(f.Times.Plus(-1))
			need[a.Index] = num.Max(need[a.Index], a.Factor.Sub(loss).Sub(sum[a.Index]))
		}
		for _, a := range t.Effect {
			sum[a.Index] = sum[a.Index].Add(a.Factor.Mul(f.Times))
		}
	}
	return Sorted(need), Sorted(sum)
}

// Sorted returns numbers by index as arcs, in order and without zeros.
func Sorted(numbers map[int]num.Int) (arcs []Arc) {
	for _, i := range slices.Sorted(maps.Keys(numbers)) {
		if !numbers[i].Is(0) {
			arcs = append(arcs, Arc{Index: i, Factor: numbers[i]})
		}
	}
	return arcs
}

// play calls changed for each place that a step of a run without pumps may raise, and returns the last marking.
func (g *Graph) play(m *budget.Meter, run []petri.Firing, changed func(step, p int, tokens num.Int)) []num.Int {
	m.Step(len(g.Initial) / 8)
	tokens := slices.Clone(g.Initial)
	for i, f := range run {
		if !g.Plain() && slices.ContainsFunc(f.Turn(), func(f petri.Firing) bool { return g.Transitions[f.Transition].Assign != nil }) {
			g.oneByOne(m, tokens, f)
			for _, inner := range f.Turn() {
				for _, a := range g.Transitions[inner.Transition].Fills() {
					changed(i, a.Index, tokens[a.Index])
				}
			}
			continue
		}
		effect := g.Transitions[f.Transition].Effect
		if m.Step(1 + len(effect)); f.Block != nil {
			_, effect = g.Summary(m, f.Block)
		}
		for _, a := range effect {
			tokens[a.Index] = tokens[a.Index].Add(a.Factor.Mul(f.Times))
			changed(i, a.Index, tokens[a.Index])
		}
	}
	return tokens
}

// oneByOne plays each turn of a firing, since assignments leave it no fixed effect.
func (g *Graph) oneByOne(m *budget.Meter, tokens []num.Int, f petri.Firing) {
	t := &g.Transitions[f.Transition]
	if f.Block == nil && t.Assign == nil {
		m.Step(1 + len(t.Effect))
		for _, a := range t.Effect {
			tokens[a.Index] = tokens[a.Index].Add(a.Factor.Mul(f.Times))
		}
		return
	}
	for left := f.Times; left.Sign() > 0; left = left.Plus(-1) {
		for _, inner := range f.Block {
			g.oneByOne(m, tokens, inner)
		}
		if m.Step(2 + len(t.Effect) + 2*len(t.Assign)); f.Block == nil {
			t.Fire(tokens)
		}
	}
}

// End returns the tokens of each place after a run without pumps.
func (g *Graph) End(m *budget.Meter, run []petri.Firing) []num.Int {
	return g.play(m, run, func(int, int, num.Int) {})
}

// Value returns the value of a term after a run without pumps.
func (g *Graph) Value(m *budget.Meter, run []petri.Firing, term []Arc) num.Int {
	return linear.Value(term, g.End(m, run))
}

// Unpump gives each pump of a run a number of turns with which the run ends by covering the need.
// The run must cover it where pumps make counts infinite.
func (g *Graph) Unpump(m *budget.Meter, run []petri.Firing, need []Arc) []petri.Firing {
	// gained has, for each pump, the counts before it of the places that it makes infinite.
	at, gained := g.Start(), make([][]Arc, len(run))
	needs, effects := make([][]Arc, len(run)), make([][]Arc, len(run))
	for i, f := range run {
		m.Alloc(24 * len(at))
		needs[i], effects[i] = g.Summary(m, f.Turn())
		for _, a := range effects[i] {
			if had := petri.Count(at, a.Index); f.Times.IsInf() && !had.IsInf() {
				gained[i] = append(gained[i], Arc{Index: a.Index, Factor: had})
			}
		}
		at = Combine(nil, at, effects[i], func(x, y num.Int) num.Int {
			if y.Is(0) {
				return x
			}
			return x.Add(y.Mul(f.Times))
		})
	}
	run = slices.Clone(run)
	for i := range slices.Backward(run) {
		if run[i].Times.IsInf() {
			run[i].Times = num.Int{}
			for _, a := range gained[i] {
				run[i].Times = num.Max(run[i].Times, petri.Count(need, a.Index).Sub(a.Factor).CeilDiv(petri.Count(effects[i], a.Index)))
			}
		}
		if k := run[i].Times; k.Sign() > 0 {
			m.Step((4 + len(need)) * (1 + k.Words()))
			last := Combine(nil, needs[i], effects[i], func(x, y num.Int) num.Int { return x.Sub(num.Min(y, num.Int{}).Mul(k.Plus(-1))) })
			need = Combine(nil, Combine(nil, need, effects[i], func(x, y num.Int) num.Int { return x.Sub(y.Mul(k)) }), last, num.Max)
		}
	}
	return slices.DeleteFunc(run, func(f petri.Firing) bool { return f.Times.Is(0) })
}

// Raises reports whether a run that ends in a pump shows that a term has no bound.
func (g *Graph) Raises(m *budget.Meter, run []petri.Firing, term []Arc) bool {
	lowers := func(a Arc) bool { return a.Factor.Sign() > 0 && petri.Count(term, a.Index).Sign() < 0 }
	supplies := func(f petri.Firing) bool {
		return g.Transitions[f.Transition].Setup && slices.ContainsFunc(g.Transitions[f.Transition].Effect, lowers)
	}
	var effect []Arc
	for _, f := range run {
		if !f.Times.IsInf() {
			continue
		} else if slices.ContainsFunc(effect, lowers) || slices.ContainsFunc(f.Turn(), supplies) {
			return false
		}
		_, effect = g.Summary(m, f.Turn())
	}
	var gain num.Int
	for _, a := range effect {
		gain = gain.Add(a.Factor.Mul(petri.Count(term, a.Index)))
	}
	return gain.Sign() > 0
}

// InARow returns how often something with these needs and this effect can be fired, up to a limit.
func InARow(tokens []num.Int, needs, effect []Arc, most num.Int) num.Int {
	for _, a := range needs {
		spare := tokens[a.Index].Sub(a.Factor)
		if spare.Sign() < 0 {
			return num.Int{}
		} else if change := petri.Count(effect, a.Index); change.Sign() < 0 {
			most = num.Min(most, spare.Div(change.Neg()).Plus(1))
		}
	}
	return most
}
