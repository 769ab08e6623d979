package decide_test

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

var (
	machineSeeds = flag.Int("machines", 45, "how many random machines with one counter to try")
	machineTime  = flag.Duration("machinetime", referee.Hang, "how long a query about one of those may take")
)

// savedAndChecked checks a result's certificate after a trip through JSON.
func savedAndChecked(ctx context.Context, r *decide.Result) error {
	c, err := referee.Reread(r.Certificate(ctx))
	if err != nil {
		return err
	}
	if c.Holds = !c.Holds; c.Check(nil) == nil {
		return errors.New("the proof shows the opposite too")
	}
	return nil
}

// A machineTrial puts queries to one system. A run to a value below machineLow need not pass machineTop.
type machineTrial struct {
	*testing.T
	sys    *system.System
	solver *decide.Solver
	table  brute.Table
}

const machineLow, machineTop = 20, 120

// ask requires an answer that is right and, if its kind has certificates, certified.
func (t machineTrial) ask(q decide.Query, right func(*decide.Result) bool) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), *machineTime)
	defer cancel()
	r, err := t.solver.Decide(ctx, q)
	switch {
	case err != nil:
	case r.Verdict == decide.Unknown:
		err = r.Reason
	case !right(r):
		err = fmt.Errorf("brute force disagrees (max %s, set %s)", r.Max, r.Set)
	case !slices.Contains([]decide.Kind{decide.Starts, decide.UnboundedStarts, decide.Blocked}, q.Kind):
		err = savedAndChecked(ctx, r)
		if inv, none := r.Invariant(ctx); err == nil && none == nil {
			err = inv.Check(nil)
		}
	}
	if err != nil {
		t.Errorf("%v: %v\n%s", r, err, brute.Script(t.sys))
	}
}

func (t machineTrial) expect(q decide.Query, want bool) {
	t.Helper()
	t.ask(q, func(r *decide.Result) bool { return (r.Verdict == decide.Yes) == want })
}

func (t machineTrial) expectSet(q decide.Query, has func(int) bool) {
	t.Helper()
	t.ask(q, func(r *decide.Result) bool {
		for v := range machineLow {
			if r.Set.Contains(num.Of(v)) != has(v) {
				return false
			}
		}
		return true
	})
}

func (t machineTrial) finiteRuns(q system.State, v int) {
	at, top := []system.State{q}, t.table.Max(q)
	bounded := top < machineTop/2
	t.expectSet(decide.Query{Kind: decide.Values, States: at}, func(v int) bool { return t.table.Has[q][v] })
	t.expect(decide.Query{Kind: decide.Bounded, States: at}, bounded)
	t.ask(decide.Query{Kind: decide.Max, States: at}, func(r *decide.Result) bool { return bounded && r.Max.Is(int64(top)) || !bounded && r.Max.IsInf() })
	sizes := brute.Sizes(t.sys, machineTop/2)
	for _, v := range []int{v, v + 1, max(0, min(top, machineLow))} {
		counters := []num.Int{num.Of(v)}
		t.expect(decide.Query{Kind: decide.Reach, States: at, Counters: counters}, t.table.Has[q][v])
		t.expect(decide.Query{Kind: decide.Cover, States: at, Counters: counters, Mod: num.Of(1 + v%3)}, t.table.Covers(q, v, 1+v%3))
		t.ask(decide.Query{Kind: decide.Shortest, States: at, Counters: counters}, func(r *decide.Result) bool {
			size, reached := sizes[brute.Vector{State: q, Counters: [3]int{v}}]
			w, err := r.Witness(t.Context())
			return reached == (err == nil) && (!reached || w.Len().Eq(num.Of(size)))
		})
	}
}

// from explores the system from one configuration, which may be avoided.
func (t machineTrial) from(q system.State, v int) (*system.System, brute.Table) {
	sys, err := t.sys.From(q.At(num.Of(v)))
	if err != nil {
		t.Fatal(err)
	}
	return sys, brute.Explore(sys, machineTop)
}

func (t machineTrial) starts(q system.State, target int) {
	first := []system.State{0}
	t.expectSet(decide.Query{Kind: decide.Starts, States: first, Targets: []system.Target{{State: q, Values: []natset.Set{natset.Of(num.Of(target))}}}}, func(v int) bool {
		_, table := t.from(0, v)
		return table.Has[q][target]
	})
	t.expectSet(decide.Query{Kind: decide.UnboundedStarts, States: first}, func(v int) bool {
		_, table := t.from(0, v)
		return !table.Complete
	})
	t.expectSet(decide.Query{Kind: decide.Starts, States: first, Recurring: []system.State{q}}, func(v int) bool {
		sys, table := t.from(0, v)
		if recurs := table.Satisfies(sys, t.again(q), nil); recurs || table.Complete {
			return recurs
		}
		var recurs bool
		t.ask(decide.Query{Kind: decide.Recur, States: []system.State{q}, From: new(first[0].At(num.Of(v)))}, func(r *decide.Result) bool {
			recurs = r.Verdict == decide.Yes
			return true
		})
		return recurs
	})
	path := []system.State{0, 1, 2}
	t.expectSet(decide.Query{Kind: decide.Blocked, States: path}, func(v int) bool { return !brute.Follows(t.sys, path, v, 1) })
	for _, r := range t.sys.Rules() {
		if loop := []system.State{r.To, r.To}; r.Left == r.To && r.Assign != nil {
			t.expectSet(decide.Query{Kind: decide.Blocked, States: loop, Forever: true}, func(v int) bool { return !brute.Follows(t.sys, loop, v, machineTop) })
		}
	}
}

func (t machineTrial) again(q system.State) *property.Property {
	return property.Always(property.Eventually(property.State(t.sys.States()[q])))
}

// infiniteRun asks for a run that satisfies a property. One that leaves the table is vouched for by its certificate alone.
func (t machineTrial) infiniteRun(q decide.Query, sought *property.Property) {
	if sought.Unflat() == nil {
		table := brute.Explore(t.sys, machineLow+4)
		exists := table.Satisfies(t.sys, sought, nil)
		t.ask(q, func(r *decide.Result) bool { return r.HasWitness() == exists || !exists && !table.Complete })
	}
}

func TestOneCounterMachinesAgreeWithBruteForce(t *testing.T) {
	seeds := []int{249} // whose loop is found before the sets that it depends on are complete
	for seed := range *machineSeeds {
		seeds = append(seeds, seed)
	}
	for _, seed := range seeds {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			sys, q := brute.OneCounter(seed), system.State(seed/3%3)
			trial := machineTrial{t, sys, decide.New(sys), brute.Explore(sys, machineTop)}
			if trial.finiteRuns(q, seed%(machineLow-1)); sys.Features().Any(system.Branching) {
				return
			}
			trial.starts(q, seed%7)
			trial.infiniteRun(decide.Query{Kind: decide.Recur, States: []system.State{q}}, trial.again(q))
			f := brute.Shape{Constant: 9}.Property(sys, seed, 3)
			trial.infiniteRun(decide.Query{Kind: decide.SomeRun, Property: f}, f)
			trial.infiniteRun(decide.Query{Kind: decide.EveryRun, Property: f}, property.Not(f))
		})
	}
}

// From p(0) the counter climbs in twos, and passes through q where it leaves the remainder 4.
// The state r is entered likewise, but its own loop spoils the remainder that it needs.
func TestInfiniteRunsWithAHugeModulus(t *testing.T) {
	k := num.Of(1_000_000_007).Lsh(1)
	b := system.NewBuilder("S")
	p, q, r := b.State("p"), b.State("q"), b.State("r")
	when := func(from, to system.State, update, remainder int) {
		rule := system.Step(from, to, num.Of(update))
		rule.When = net.Modulo(net.Tokens(0), k, net.Equal, num.Of(remainder))
		b.Add(rule)
	}
	b.Init(p)
	b.Add(system.Step(p, p, num.Of(2)))
	b.Add(system.Step(q, p, num.Of(2)))
	when(p, q, 0, 4)
	when(p, r, 0, 4)
	when(r, r, 1, 4)
	s, at := decide.New(built(t, b)), func(q system.State) []system.State { return []system.State{q} }
	if got := provedResult(t, s, decide.Query{Kind: decide.Recur, States: at(q)}); got.Verdict != decide.Yes {
		t.Error(got)
	}
	for want, query := range map[string]decide.Query{
		"no {}":                 {Kind: decide.Recur, States: at(r)},
		"computed {0.. step 2}": {Kind: decide.Starts, States: at(p), Recurring: at(q)},
		"computed {0..}":        {Kind: decide.UnboundedStarts, States: at(q)},
		"computed {}":           {Kind: decide.UnboundedStarts, States: at(r)},
	} {
		ctx, cancel := context.WithTimeout(t.Context(), *machineTime)
		if got, err := s.Decide(ctx, query); err != nil || fmt.Sprint(got.Verdict, got.Set) != want {
			t.Errorf("%v %v: want %s", got, err, want)
		}
		cancel()
	}
}
