package nets

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/bva-lang/bva/decide/internal/check"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func theirGoal(g petri.Goal) Goal {
	own := Goal{Row: g.Row, Remainder: (*Remainder)(g.Remainder), Any: g.Any}
	for _, part := range g.Parts {
		own.Parts = append(own.Parts, theirGoal(part))
	}
	return own
}

func goalText(g Goal) string {
	text := fmt.Sprint("(", g.Row, g.Remainder, g.Any)
	for _, part := range g.Parts {
		text += goalText(part)
	}
	return text + ")"
}

func netText(n *Net) string {
	text := fmt.Sprintln(n.Initial)
	for _, t := range n.Transitions {
		if text += fmt.Sprint(t.Takes, t.Gives, t.Effect, t.Assign); t.Test != nil {
			text += goalText(*t.Test)
		}
		text += "\n"
	}
	return text
}

// A proof names places, transitions and rows by position, so the two translations must agree on more than the meaning.
func checkAgrees(t *testing.T, own Problem, n *petri.Net, goal petri.Goal) {
	t.Helper()
	theirs := &Net{Initial: n.Initial}
	for _, tr := range n.Transitions {
		same := Transition{Takes: tr.Takes, Gives: tr.Gives, Effect: tr.Effect}
		if tr.Test != nil {
			same.Test = new(theirGoal(*tr.Test))
		}
		for _, a := range tr.Assign {
			same.Assign = append(same.Assign, Assignment(a))
		}
		theirs.Transitions = append(theirs.Transitions, same)
	}
	if got, want := netText(own.Net)+goalText(own.Goal), netText(theirs)+goalText(theirGoal(goal)); got != want {
		t.Fatalf("the checker has\n%s\nand the procedures have\n%s", got, want)
	}
}

func randomSet(random *rand.Rand) (set natset.Set) {
	for range 1 + random.IntN(3) {
		lo, step := random.IntN(200), 1+random.IntN(3)
		hi := []num.Int{num.Of(lo), num.Of(lo + 3*step), num.Of(lo + (62+random.IntN(4))*step), num.Inf()}[random.IntN(4)]
		set = natset.Union(nil, set, natset.Span(num.Of(lo), hi, num.Of(step)))
	}
	return set
}

func TestNetsAreNumberedAsTheProceduresDo(t *testing.T) {
	for seed := range 600 {
		n, random := brute.RandomNet(seed), rand.New(rand.NewPCG(uint64(seed), 1))
		condition := brute.RandomCondition(random, n, false, 2)
		if seed >= 300 {
			n = brute.Everything.Net(seed)
			condition = brute.RandomTest(random, n)
		}
		checkAgrees(t, Claim{Net: n, Kind: "reach", Condition: condition}.Problem(nil, one), petri.Expand(nil, n), petri.GoalOf(condition))
		b := net.NewBuilder("N")
		b.Init(b.Place("p"), randomSet(random))
		b.Init(b.Place("q"), randomSet(random))
		sets, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		for _, n := range []*net.Net{n, sets} {
			checkAgrees(t, Claim{Net: n, Kind: "deadlock"}.Problem(nil, one), petri.Expand(nil, n), petri.GoalOf(n.Deadlock()))
		}
	}
}

func TestSystemsAreNumberedAsTheProceduresDo(t *testing.T) {
	for seed := range 600 {
		sys, random := brute.Shape{States: 4, Update: 3, Counters: 2, Branching: 30 * (seed % 2)}.Random(seed), rand.New(rand.NewPCG(uint64(seed), 2))
		if seed >= 300 {
			sys = brute.Everything.Machine(2 * seed)
		}
		n, q := petri.OfSystem(nil, sys), system.State(random.IntN(len(sys.States())))
		own := func(q check.Query) Problem { return OfSystem(nil, check.Claim{Query: q, System: sys}, num.Int{}) }
		at := q.At(num.Of(random.IntN(3)), num.Of(random.IntN(3)))
		for _, kind := range []check.Kind{check.Reach, check.Cover} {
			checkAgrees(t, own(check.Query{Kind: kind, States: []system.State{q}, Counters: at.Counters}), n, petri.AtConfig(sys, at, kind == check.Reach))
		}
		targets := []system.Target{q.In(randomSet(random), randomSet(random)), system.State(0).In()}
		checkAgrees(t, own(check.Query{Kind: check.Reach, Targets: targets}), n, petri.AtTargets(nil, sys, targets))
		checkAgrees(t, own(check.Query{Kind: check.Bounded}), n, petri.Reaches(linear.Total(2), one))
	}
}

func TestSetsInTestsAreNumberedAsTheProceduresDo(t *testing.T) {
	for seed := range 200 {
		random, b := rand.New(rand.NewPCG(uint64(seed), 3)), net.NewBuilder("N")
		p := net.Tokens(b.Place("p"))
		b.Add(net.Transition{When: net.In(p, randomSet(random))})
		b.Add(net.Transition{When: net.Not(net.In(p, randomSet(random))), Takes: p.Factors()[:seed%2]})
		n, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		checkAgrees(t, Claim{Net: n, Kind: "deadlock"}.Problem(nil, one), petri.Expand(nil, n), petri.GoalOf(n.Deadlock()))

		c := system.NewBuilder("S")
		q := c.State("q")
		c.InitSet(q, randomSet(random))
		c.Avoid(q, natset.Intersect(nil, randomSet(random), natset.Span(num.Int{}, num.Of(300), one)))
		c.Add(system.Step(q, q, num.Of(-2), system.Test{Op: net.Op(seed % 6), Value: num.Of(7)}))
		c.Add(system.Rule{Left: q, Right: system.None, To: q, Assign: []net.Assignment{{Value: p.Times(num.Of(seed % 3))}}})
		sys, err := c.Build()
		if err != nil {
			t.Fatal(err)
		}
		claim := check.Claim{Query: check.Query{Kind: check.Bounded}, System: sys}
		checkAgrees(t, OfSystem(nil, claim, num.Int{}), petri.OfSystem(nil, sys), petri.Reaches(linear.Total(1), one))
	}
}
