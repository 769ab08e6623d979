package decide_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

var parametric = map[string]brute.Shape{
	"unary":  {States: 6, Update: 1, Constant: 6, Params: 3, Disequality: 15, Comparison: 50},
	"binary": {States: 4, Update: 4, Constant: 12, Params: 2, Disequality: 15, Comparison: 50},
}

// magnified returns the system with every update and constant multiplied by a factor.
func magnified(t *testing.T, sys *system.System, factor num.Int) *system.System {
	b := system.NewBuilder(sys.Name())
	times := func(set natset.Set) natset.Set {
		var values []num.Int
		for v := range set.Values() {
			values = append(values, v.Mul(factor))
		}
		return natset.Of(values...)
	}
	for q, name := range sys.States() {
		b.Avoid(b.State(name), times(sys.Avoided(system.State(q))))
	}
	for _, x := range sys.Params() {
		b.Param(x)
	}
	for _, in := range sys.Initial() {
		b.InitSet(in.State, times(in.Values))
	}
	for _, r := range sys.Rules() {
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

// byFlows returns the answer of flows with its evidence certified, or nil if it has none soon.
func byFlows(t *testing.T, sys *system.System, q decide.Query) *decide.Result {
	q.Method = decide.Flows
	r, err := decide.New(sys).DecideWithin(t.Context(), 1<<21, q)
	if err != nil {
		t.Fatal(err)
	}
	if !referee.Answered(t, q, r, err) {
		return nil
	}
	if r.HasWitness() || r.Verdict != decide.Computed && q.Kind != decide.Recur && len(sys.Params()) == 0 {
		if err := new(decide.Certifier).Certify(t.Context(), r); err != nil {
			t.Fatalf("%s: %v\n%s", r, err, brute.Script(sys))
		}
	}
	return r
}

// A parameter of a magnified system may lie between two multiples of the factor,
// which the system magnified by 2 can mimic. So those two have the same verdicts.
func TestFlowsAgreesWithLevelsOnMagnifiedSystems(t *testing.T) {
	referee.Need(t, referee.Least{decide.Flows: 1100})
	factor := num.Of(1).Lsh(90).Plus(133)
	eachSystem(t, parametric, 150, func(t *testing.T, sys *system.System, seed int) {
		small, large := newTrial(t, magnified(t, sys, num.Of(2)), decide.Levels), magnified(t, sys, factor)
		state, n := system.State(seed%len(sys.States())), seed%5
		for _, q := range []decide.Query{query(decide.Reach, state), query(decide.Reach, state, 2*n), query(decide.Cover, state, 2*n), query(decide.Recur, state)} {
			want := small.ask(q)
			if q.Counters != nil {
				q.Counters = []num.Int{factor.Mul(num.Of(n))}
			}
			if got := byFlows(t, large, q); got != nil && got.Verdict != want.Verdict {
				small.failf(want, "magnified: %s", got)
			}
		}
	})
}

func TestSolutionsByFlowsAreExact(t *testing.T) {
	referee.Need(t, referee.Least{decide.Flows: 2000})
	factor := num.Of(1).Lsh(70).Plus(25)
	eachSystem(t, parametric, 120, func(t *testing.T, sys *system.System, _ int) {
		state := system.State(len(sys.States()) - 1)
		q := query(decide.Solutions, state)
		q.Param = "x0"
		levels := newTrial(t, sys, decide.Levels)
		want := levels.ask(q)
		if got := byFlows(t, sys, q); got != nil && !natset.Equal(nil, got.Set, want.Set) {
			levels.failf(want, "levels finds %s, and flows %s", want.Set, got.Set)
		}
		large := magnified(t, sys, factor)
		got := byFlows(t, large, q)
		if got == nil {
			return
		}
		probes := []num.Int{{}, factor, factor.Mul(num.Of(5)).Plus(7)}
		for _, p := range got.Set.Sorted()[:min(3, len(got.Set.Sorted()))] {
			end := num.Min(p.Hi, p.Lo.Add(p.Step.Mul(num.Of(9))))
			probes = append(probes, p.Lo, p.Lo.Plus(1), num.Max(p.Lo.Plus(-1), num.Int{}), end, end.Plus(1), end.Add(p.Step))
		}
		for _, x := range probes {
			bound, _ := large.Bind(map[string]num.Int{"x0": x})
			if r := byFlows(t, bound, query(decide.Reach, state)); r != nil && (r.Verdict == decide.Yes) != got.Set.Contains(x) {
				levels.failf(got, "%s is wrong about %s", got.Set, x)
			}
		}
	})
}

func TestANestedRaceCountsItsStepsAndCanBeStopped(t *testing.T) {
	endless := budget.Racer{Work: func(m *budget.Meter) {
		for {
			m.Step(1)
		}
	}}
	var winner int
	err := budget.Run(t.Context(), 0, func(m *budget.Meter) {
		winner = m.Race([]budget.Racer{
			{Work: func(m *budget.Meter) { m.Race([]budget.Racer{endless, endless}) }},
			{Work: func(m *budget.Meter) { m.Step(1 << 20) }},
		})
	})
	if err != nil || winner != 1 {
		t.Errorf("got %d, %v", winner, err)
	}
}
