package referee

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// Stretched returns the system with its constants, but not its updates, multiplied by 2^70.
func Stretched(t *testing.T, sys *system.System) *system.System {
	b := system.NewBuilder(sys.Name())
	stretch := func(set natset.Set) natset.Set {
		var values []num.Int
		for v := range set.Values() {
			values = append(values, v.Lsh(70).Add(v))
		}
		return natset.Of(values...)
	}
	for q, name := range view.States(sys) {
		b.Avoid(b.State(name), stretch(sys.Avoided(system.State(q))))
	}
	for _, in := range view.Initial(sys) {
		if !sys.Features().Any(system.Branching) { // sums of huge values have astronomically many gaps
			in.Values = stretch(in.Values)
		}
		b.InitSet(in.State, in.Values)
	}
	for _, r := range view.Rules(sys) {
		tests := r.Tests
		r.Tests = nil
		for _, test := range tests {
			test.Value = test.Value.Lsh(70).Add(test.Value)
			r.Tests = append(r.Tests, test)
		}
		b.Add(r)
	}
	big, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return big
}

// Magnified returns the system with every update and constant multiplied by a factor.
func Magnified(t *testing.T, sys *system.System, factor num.Int) *system.System {
	b := system.NewBuilder(sys.Name())
	times := func(set natset.Set) natset.Set {
		var values []num.Int
		for v := range set.Values() {
			values = append(values, v.Mul(factor))
		}
		return natset.Of(values...)
	}
	for q, name := range view.States(sys) {
		b.Avoid(b.State(name), times(sys.Avoided(system.State(q))))
	}
	for _, x := range sys.Params() {
		b.Param(x)
	}
	for _, in := range view.Initial(sys) {
		b.InitSet(in.State, times(in.Values))
	}
	for _, r := range view.Rules(sys) {
		r.Tests = slices.Clone(r.Tests)
		for i := range r.Tests {
			r.Tests[i].Value = r.Tests[i].Value.Mul(factor)
		}
		r.Update = r.Update.Mul(factor)
		b.Add(r)
	}
	large, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return large
}

// A Lens gives each place of a net unit tokens for one, and a rest that is less than a unit.
type Lens struct{ unit, rest [len(brute.Marking{})]num.Int }

// RandomLens draws a lens with units of up to 100 bits.
func RandomLens(random *rand.Rand) (g Lens) {
	for p := range g.unit {
		if g.unit[p] = num.Of(1 + random.Int64N(1<<40)).Lsh(random.IntN(60)); p > 0 && random.IntN(2) == 0 {
			g.unit[p] = g.unit[p-1]
		}
		g.rest[p] = num.Of(random.IntN(3)).Mod(g.unit[p])
	}
	return g
}

func (g Lens) tokens(p net.Place, count num.Int) num.Int {
	return count.Mul(g.unit[p]).Add(g.rest[p])
}

// Marking magnifies a marking.
func (g Lens) Marking(m brute.Marking) func(net.Place) num.Int {
	return func(p net.Place) num.Int { return g.tokens(p, m.Tokens(p)) }
}

// Net magnifies a net.
func (g Lens) Net(n *net.Net) *net.Net {
	b := net.NewBuilder("N")
	for p := range net.Place(n.Places()) {
		var sets []natset.Set
		for o := range n.Initial(p).Progressions() {
			sets = append(sets, natset.Span(g.tokens(p, o.Lo), g.tokens(p, o.Hi), o.Step.Mul(g.unit[p])))
		}
		b.Init(b.Place(n.PlaceName(p)), natset.Union(nil, sets...))
	}
	side := func(arcs []net.Arc) (out []net.Arc) {
		for _, a := range arcs {
			out = append(out, net.Arc{Place: a.Place, Count: a.Count.Mul(g.unit[a.Place])})
		}
		return out
	}
	for i := range n.Transitions() {
		b.Add(net.Transition{Takes: side(n.Transition(i).Takes), Gives: side(n.Transition(i).Gives)})
	}
	large, err := b.Build()
	if err != nil {
		panic(err)
	}
	return large
}

// Condition compares terms with their values at small markings, or with one more or less.
func (g Lens) Condition(random *rand.Rand, n *net.Net) *net.Condition {
	var parts []*net.Condition
	for range 1 + random.IntN(2) {
		var near brute.Marking
		for p := range near {
			near[p] = random.IntN(3)
		}
		term := brute.RandomTerm(random, n, true)
		bound := term.Value(g.Marking(near)).Plus([]int{-1, 0, 0, 1}[random.IntN(4)])
		parts = append(parts, net.Compare(term, system.Op(random.IntN(6)), net.Constant(bound)))
	}
	return net.And(parts...)
}

// vector magnifies the values of counters. A system has no rests, since all its counters start from 0 in the net.
func (g Lens) vector(small []num.Int) (large []num.Int) {
	for i, v := range small {
		large = append(large, v.Mul(g.unit[i]))
	}
	return large
}

func (g Lens) system(sys *system.System) *system.System {
	b := system.NewBuilder("S")
	b.Counters(sys.Counters())
	for _, name := range view.States(sys) {
		b.State(name)
	}
	for _, in := range view.Initial(sys) {
		b.Init(in.State, g.vector(in.Vector)...)
	}
	for _, r := range view.Rules(sys) {
		b.Add(system.WithVector(r, g.vector(r.Vector)...))
	}
	large, err := b.Build()
	if err != nil {
		panic(err)
	}
	return large
}
