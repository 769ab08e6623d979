package flows_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// A magnifier compares flows on a magnified system with brute force on the system itself.
type magnifier struct {
	referee.Trial   // of sets on the small system, for where the table is not conclusive
	table           brute.Table
	large           *system.System
	factor          num.Int
	asked, answered int
}

func (g *magnifier) flows(q decide.Query) *decide.Result {
	r := byFlows(g.T, g.large, q)
	if g.asked++; r != nil {
		g.answered++
	}
	return r
}

// agree asks a query with its numbers magnified, and offset added to its target.
func (g *magnifier) agree(want bool, q decide.Query, offset int) {
	g.Helper()
	if q.Mod = q.Mod.Mul(g.factor); q.Counters != nil {
		q.Counters = []num.Int{q.Counters[0].Mul(g.factor).Plus(offset)}
	}
	if r := g.flows(q); r != nil && (r.Verdict == decide.Yes) != want {
		g.Failf(r, "magnified by %v: want %v", g.factor, want)
	}
}

func (g *magnifier) compare(q system.State, random *rand.Rand) {
	n, d := random.IntN(referee.Exact), 2+random.IntN(8)
	g.agree(g.table.Has[q][n], referee.Query(decide.Reach, q, n), 0)
	g.agree(g.table.Has[q][n%4], referee.Query(decide.Reach, q, n%4), 0)
	g.agree(false, referee.Query(decide.Reach, q, n), 1)
	g.agree(g.table.Covers(q, n+1, 1), referee.Query(decide.Cover, q, n), 1)
	modular := referee.Query(decide.Cover, q, n)
	modular.Mod = num.Of(d)
	g.agree(g.table.Covers(q, n, d) || g.Ask(modular).Verdict == decide.Yes, modular, 0)
	most := num.Of(g.table.Max(q))
	if !g.table.Complete {
		most = g.Ask(referee.Query(decide.Max, q)).Max
	}
	g.agree(!most.IsInf(), referee.Query(decide.Bounded, q), 0)
	if most.Sign() > 0 && !most.IsInf() {
		most = most.Mul(g.factor)
	}
	if r := g.flows(referee.Query(decide.Max, q)); r != nil && !r.Max.Eq(most) {
		g.Failf(r, "magnified by %v: got %v, want %v", g.factor, r.Max, most)
	}
}

func TestFlowsAgreesWithBruteForceOnMagnifiedSystems(t *testing.T) {
	factors := []num.Int{num.Of(1_000_003), num.Of(1).Lsh(61).Plus(-1), num.Of(1).Lsh(128).Plus(51)}
	for name, shape := range referee.OneCounterShapes {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			var g magnifier
			for seed := range 100 * *referee.Scale {
				sys, random := shape.Random(seed), rand.New(rand.NewPCG(uint64(seed), 4))
				g.Trial, g.table, g.factor = referee.NewTrial(t, sys, decide.Sets), brute.Explore(sys, referee.Ceiling), factors[seed%len(factors)]
				g.large = referee.Magnified(t, sys, g.factor)
				g.compare(system.State(random.IntN(len(sys.States()))), random)
			}
			if 100*g.answered < 95*g.asked {
				t.Errorf("only %d answers to %d queries", g.answered, g.asked)
			}
		})
	}
}

// Here each round cuts off one more value, and the equations grow with every cut.
func TestFlowsGivesUpSoonOnSmallNumbers(t *testing.T) {
	b := system.NewBuilder("S")
	p, q := b.State("p"), b.State("q")
	b.Init(p)
	b.Add(system.Step(p, q, num.Of(3)))
	b.Add(system.Step(q, q, num.Of(-2)))
	b.Add(system.Step(q, q, num.Of(-3), system.Test{Op: system.Equal, Value: num.Of(229)}))
	b.Add(system.Step(q, p, num.Of(3)))
	b.Add(system.Step(p, q, num.Of(-1)))
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	asked := referee.Query(decide.Reach, q, 2)
	asked.Method = decide.Flows
	r, err := referee.Within(t, decide.New(sys), 1<<23, asked)
	if err != nil || r.Verdict != decide.Yes && (r.Reason == nil || !strings.Contains(r.Reason.Error(), "suit the method sets")) {
		t.Errorf("got %v, %v", r, err)
	}
}
