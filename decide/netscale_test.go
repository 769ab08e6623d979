package decide_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// A lens gives each place of a net unit tokens for one, and a rest that is less than a unit.
type lens struct{ unit, rest [len(brute.Marking{})]num.Int }

func randomLens(random *rand.Rand) (g lens) {
	for p := range g.unit {
		if g.unit[p] = num.Of(1 + random.Int64N(1<<40)).Lsh(random.IntN(60)); p > 0 && random.IntN(2) == 0 {
			g.unit[p] = g.unit[p-1]
		}
		g.rest[p] = num.Of(random.IntN(3)).Mod(g.unit[p])
	}
	return g
}

func (g lens) tokens(p net.Place, count num.Int) num.Int {
	return count.Mul(g.unit[p]).Add(g.rest[p])
}

func (g lens) marking(m brute.Marking) func(net.Place) num.Int {
	return func(p net.Place) num.Int { return g.tokens(p, m.Tokens(p)) }
}

func (g lens) net(n *net.Net) *net.Net {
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

// condition compares terms with their values at small markings, or with one more or less.
func (g lens) condition(random *rand.Rand, n *net.Net) *net.Condition {
	var parts []*net.Condition
	for range 1 + random.IntN(2) {
		var near brute.Marking
		for p := range near {
			near[p] = random.IntN(3)
		}
		term := brute.RandomTerm(random, n, true)
		bound := term.Value(g.marking(near)).Plus([]int{-1, 0, 0, 1}[random.IntN(4)])
		parts = append(parts, net.Compare(term, system.Op(random.IntN(6)), net.Constant(bound)))
	}
	return net.And(parts...)
}

func TestMagnifiedNetsAgreeWithBruteForce(t *testing.T) {
	referee.Need(t, eachNetMethod(10))
	t.Parallel()
	// backward lists every least way to make up a sum, and with unlike units those are too many.
	notBackward := slices.DeleteFunc(slices.Clone(netMethods), func(m decide.Method) bool { return m == decide.Backward })
	for seed := range 100 * *scale {
		small, random := brute.RandomNet(seed), rand.New(rand.NewPCG(uint64(seed), 3))
		g := randomLens(random)
		n := g.net(small)
		trial := netTrial{T: t, net: n, solver: decide.ForNet(n), methods: netMethods, tokens: g.marking}
		trial.distance, trial.complete = brute.ExploreNet(small, 8)
		trial.bounded()
		trial.reach(decide.Query{Kind: decide.Deadlock}, n.Deadlock(), false)
		place := net.Place(random.IntN(n.Places()))
		trial.largest(net.Tokens(place), true)
		covered := net.Compare(net.Tokens(place), net.Greater, net.Constant(g.tokens(place, num.Of(1)).Plus(-random.IntN(2))))
		trial.reach(decide.Query{Kind: decide.Reach, Condition: covered}, covered, true)
		if trial.methods = notBackward; trial.complete {
			c := g.condition(random, n)
			trial.reach(decide.Query{Kind: decide.Reach, Condition: c}, c, false)
			trial.reach(decide.Query{Kind: decide.Shortest, Condition: c}, c, false)
			trial.largest(brute.RandomTerm(random, n, true), false)
		}
	}
}

// vector magnifies the values of counters. A system has no rests, since all its counters start from 0 in the net.
func (g lens) vector(small []num.Int) (large []num.Int) {
	for i, v := range small {
		large = append(large, v.Mul(g.unit[i]))
	}
	return large
}

func (g lens) system(sys *system.System) *system.System {
	b := system.NewBuilder("S")
	b.Counters(sys.Counters())
	for _, name := range sys.States() {
		b.State(name)
	}
	for _, in := range sys.Initial() {
		b.Init(in.State, g.vector(in.Vector)...)
	}
	for _, r := range sys.Rules() {
		b.Add(system.WithVector(r, g.vector(r.Vector)...))
	}
	large, err := b.Build()
	if err != nil {
		panic(err)
	}
	return large
}

func TestMagnifiedCountersAgreeWithBruteForce(t *testing.T) {
	referee.Need(t, eachNetMethod(200))
	eachSystem(t, shapesForNets, 60, func(t *testing.T, small *system.System, seed int) {
		found, complete := brute.ExploreVectors(small, 7)
		random := rand.New(rand.NewPCG(uint64(seed), 7))
		g := randomLens(random)
		trial := newTrial(t, g.system(small), decide.Auto)
		trial.concludeOnNet(true, complete, decide.Query{Kind: decide.Bounded})
		for try := range 4 {
			target := found[random.IntN(len(found))]
			if try > 0 {
				target.Counters[random.IntN(small.Counters())] = random.IntN(5)
			}
			reached, q := slices.Contains(found, target), query(decide.Reach, target.State, target.Counters[:small.Counters()]...)
			q.Counters = g.vector(q.Counters)
			trial.concludeOnNet(reached, reached || complete, q)
			q.Kind = decide.Cover
			trial.concludeOnNet(true, reached, q)
			q.Kind, q.Counters[0] = decide.Reach, q.Counters[0].Plus(1)
			trial.concludeOnNet(false, true, q)
		}
	})
}

func TestProofInUnitsExcludesNothingThatIsReached(t *testing.T) {
	t.Parallel()
	tried := 0
	for seed := range 100 * *scale {
		small, random := brute.RandomNet(seed), rand.New(rand.NewPCG(uint64(seed), 6))
		g := randomLens(random)
		n := g.net(small)
		found, complete := brute.ExploreNet(small, 8)
		if !complete {
			continue
		}
		text := certificateText(t, decide.ForNet(n), decide.Query{Kind: decide.Reach, Condition: g.condition(random, n)})
		c, err := proof.Parse(nil, text)
		if err != nil {
			t.Fatal(err)
		}
		for try := 0; try < 20 && !c.Holds; try++ {
			c.Query.Condition = g.condition(random, n)
			for m := range found {
				if !c.Query.Condition.Holds(g.marking(m)) {
					continue
				} else if tried++; c.Check(nil) == nil {
					t.Fatalf("seed %d: a condition that is met passes for excluded by\n%s", seed, text)
				}
				break
			}
		}
	}
	if tried == 0 {
		t.Error("no condition was met")
	}
}

func TestUnitMustDivideEveryLiveArc(t *testing.T) {
	t.Parallel()
	b := net.NewBuilder("N")
	p := b.Place("p")
	b.Init(p, natset.Of(num.Of(150)))
	b.Add(net.Transition{Takes: []net.Arc{{Place: p, Count: num.Of(100)}}})
	n, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	empty := net.Compare(net.Tokens(p), net.Less, net.Constant(num.Of(50)))
	text := certificateText(t, decide.ForNet(n), decide.Query{Kind: decide.Reach, Condition: empty, Method: decide.Explicit})
	// In units of 100, rounded up, an arc of 75 looks the same. But it empties the place.
	c, err := proof.Parse(nil, strings.Replace(text, `"100"`, `"75"`, 1))
	if err == nil {
		err = c.Check(nil)
	}
	if err == nil || !strings.Contains(err.Error(), "does not divide") {
		t.Errorf("got %v for\n%s", err, text)
	}
}
