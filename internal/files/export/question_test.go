package export_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view/key"
	"github.com/bva-lang/bva/internal/dev/brute"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/smt"
)

func randomTargets(random *rand.Rand, sys *system.System) (targets []system.Target) {
	for range 1 + random.IntN(2) {
		t := system.State(random.IntN(len(sys.States()))).In()
		for range sys.Counters() {
			lo := num.Of(random.IntN(10))
			t.Values = append(t.Values, []natset.Set{natset.Of(lo), natset.Span(lo, lo.Plus(6), num.Of(1+random.IntN(3))), natset.Span(lo, num.Inf(), num.Of(1))}[random.IntN(3)])
		}
		targets = append(targets, t)
	}
	return targets
}

func verdict(t *testing.T, solver *decide.Solver, q decide.Query) decide.Verdict {
	t.Helper()
	q.Kind, q.Effort, q.Jobs = decide.Reach, 500, 1
	r, err := solver.Decide(t.Context(), q)
	if err != nil {
		t.Fatal(err)
	}
	return r.Verdict
}

func TestSystemAsNetHasTheSameVerdicts(t *testing.T) {
	agreed, formats := map[decide.Verdict]int{}, export.Questions(smt.Unknown)
	for seed := range 150 {
		sys := brute.Shape{States: 4, Update: 4, Constant: 9, Counters: 1 + seed%3/2}.Random(seed)
		targets := randomTargets(rand.New(rand.NewPCG(uint64(seed), 2)), sys)
		want, aimed := verdict(t, decide.New(sys), decide.Query{Targets: targets}), sys.Aimed(key.Key{}, targets...)
		spec := parsedNet(t, ".spec", filetest.Exported(t, formats[".spec"], aimed))
		for _, n := range []*net.Net{spec, parsedNet(t, ".pnml", filetest.Exported(t, formats[".pnml"], aimed))} {
			switch got := verdict(t, decide.ForNet(n), decide.Query{Condition: spec.Target()}); {
			case got == want:
				agreed[got]++
			case got != decide.Unknown && want != decide.Unknown:
				t.Errorf("seed %d: the net says %v of %v, and the system %v:\n%s", seed, got, targets, want, brute.Script(sys))
			}
		}
	}
	if agreed[decide.Yes] < 60 || agreed[decide.No] < 60 {
		t.Errorf("too few verdicts were compared: %v", agreed)
	}
}

func TestNetHornAgreesWithBruteForce(t *testing.T) {
	var scripts, want []string
	for seed := range 150 {
		n := brute.RandomNet(seed)
		markings, complete := brute.ExploreNet(n, 6)
		if !complete {
			continue
		}
		goal, reachable := brute.RandomCondition(rand.New(rand.NewPCG(uint64(seed), 2)), n, false, 2), false
		for marking := range markings {
			reachable = reachable || goal.Holds(marking.Tokens)
		}
		n, _ = n.WithTarget(goal)
		scripts = append(scripts, filetest.Exported(t, smt.Known(reachable).NetHorn, n))
		want = append(want, map[bool]string{true: "unsat\n", false: "sat\n"}[reachable])
	}
	if got := filetest.Pipe(t, strings.Join(scripts, "(reset)\n"), "z3", "-in"); got != strings.Join(want, "") || len(want) < 20 {
		t.Errorf("z3 says %q; want %q", got, want)
	}
}
