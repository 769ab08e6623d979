package flows_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// byFlows returns the answer of flows with its evidence certified, or nil if it has none soon.
func byFlows(t *testing.T, sys *system.System, q decide.Query) *decide.Result {
	q.Method = decide.Flows
	r, err := referee.Within(t, decide.New(sys), 1<<21, q)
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
	referee.EachSystem(t, referee.ParametricShapes, 150, func(t *testing.T, sys *system.System, seed int) {
		small, large := referee.NewTrial(t, referee.Magnified(t, sys, num.Of(2)), decide.Levels), referee.Magnified(t, sys, factor)
		state, n := system.State(seed%len(sys.States())), seed%5
		for _, q := range []decide.Query{referee.Query(decide.Reach, state), referee.Query(decide.Reach, state, 2*n), referee.Query(decide.Cover, state, 2*n), referee.Query(decide.Recur, state)} {
			want := small.Ask(q)
			if q.Counters != nil {
				q.Counters = []num.Int{factor.Mul(num.Of(n))}
			}
			if got := byFlows(t, large, q); got != nil && got.Verdict != want.Verdict {
				small.Failf(want, "magnified: %s", got)
			}
		}
	})
}

func TestSolutionsByFlowsAreExact(t *testing.T) {
	referee.Need(t, referee.Least{decide.Flows: 2000})
	factor := num.Of(1).Lsh(70).Plus(25)
	referee.EachSystem(t, referee.ParametricShapes, 120, func(t *testing.T, sys *system.System, _ int) {
		state := system.State(len(sys.States()) - 1)
		q := referee.Query(decide.Solutions, state)
		q.Param = "x0"
		levels := referee.NewTrial(t, sys, decide.Levels)
		want := levels.Ask(q)
		if got := byFlows(t, sys, q); got != nil && !natset.Equal(nil, got.Set, want.Set) {
			levels.Failf(want, "levels finds %s, and flows %s", want.Set, got.Set)
		}
		large := referee.Magnified(t, sys, factor)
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
			if r := byFlows(t, bound, referee.Query(decide.Reach, state)); r != nil && (r.Verdict == decide.Yes) != got.Set.Contains(x) {
				levels.Failf(got, "%s is wrong about %s", got.Set, x)
			}
		}
	})
}
