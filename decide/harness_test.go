package decide_test

import (
	"context"
	"flag"
	"slices"
	"testing"
	"time"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

var scale = flag.Int("scale", 1, "multiplies the number of random systems")

// hang is long enough that only a procedure that never ends reaches it.
const hang = time.Minute

// A trial puts queries to one system with one method, and checks all evidence.
type trial struct {
	*testing.T
	sys    *system.System
	solver *decide.Solver
	method decide.Method
}

func newTrial(t *testing.T, sys *system.System, method decide.Method) trial {
	return trial{t, sys, decide.New(sys), method}
}

func (t trial) failf(r *decide.Result, format string, args ...any) {
	t.Helper()
	t.Errorf(format, args...)
	t.Fatalf("%s\n%s", r, brute.Script(t.sys))
}

// ask returns the answer, or nil if the method does not apply.
func (t trial) ask(q decide.Query) *decide.Result {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), hang)
	defer cancel()
	q.Method = t.method
	r, err := t.solver.Decide(ctx, q)
	switch answered := referee.Answered(t.T, q, r, err); {
	case !answered && (err != nil || ctx.Err() == nil && t.mayGiveUp(q)):
		return nil
	case !answered:
		t.failf(r, "no answer")
	case r.HasWitness():
		t.checkWitness(ctx, r)
	case r.Verdict != decide.Computed && q.Kind != decide.Recur && len(t.sys.Params()) == 0:
		t.checkInvariant(ctx, r)
	}
	return r
}

// mayGiveUp reports whether the method makes no promise to answer.
func (t trial) mayGiveUp(q decide.Query) bool {
	if q.Forever && t.sys.Features().Any(system.Comparisons) {
		return true
	}
	if t.method == decide.Flows {
		return q.Kind != decide.Reach || t.sys.Features()&^system.BinaryUpdates != 0
	}
	return t.method == decide.Search || t.method == decide.Orbit || t.sys.Counters() > 1 && q.Kind == decide.Reach && q.Counters != nil
}

func (t trial) checkWitness(ctx context.Context, r *decide.Result) {
	t.Helper()
	w, err := r.Witness(ctx)
	if err == nil {
		err = w.Check(nil)
	}
	if err != nil {
		t.failf(r, "witness: %v", err)
	}
	q := r.Query
	fits := len(q.States) == 0 || slices.Contains(q.States, w.Root.State)
	for i, n := range q.Counters {
		excess := w.Root.Counters[i].Sub(n)
		fits = fits && (excess.Is(0) || q.Kind == decide.Cover && excess.Sign() > 0 && num.Max(q.Mod, num.Of(1)).Divides(excess))
	}
	if !fits || (w.Pump != nil) != (q.Kind == decide.Bounded) || (w.Loop != nil) != (q.Kind == decide.Recur) {
		t.failf(r, "the witness shows something else:\n%s", w)
	}
}

func (t trial) checkInvariant(ctx context.Context, r *decide.Result) {
	t.Helper()
	inv, err := r.Invariant(ctx)
	if err == nil {
		err = inv.Check(nil)
	}
	if err != nil {
		t.failf(r, "invariant: %v", err)
	}
	if inv.Sets == nil {
		return
	}
	q := r.Query
	for state, set := range inv.Sets {
		if len(q.States) > 0 && q.States[0] != system.State(state) {
			continue
		}
		if q.Kind == decide.Bounded && !set.IsFinite() || q.Kind != decide.Bounded && meets(set, q) {
			t.failf(r, "the invariant shows something else:\n%s", inv)
		}
	}
}

// expect asks a query, and compares the verdict if the method applies.
func (t trial) expect(want bool, q decide.Query) {
	t.Helper()
	if r := t.ask(q); r != nil && (r.Verdict == decide.Yes) != want {
		t.failf(r, "want %v", want)
	}
}

func query(kind decide.Kind, q system.State, counters ...int) decide.Query {
	query := decide.Query{Kind: kind, States: []system.State{q}}
	for _, v := range counters {
		query.Counters = append(query.Counters, num.Of(v))
	}
	return query
}

// eachSystem runs check on so many systems of each shape, the shapes in parallel.
func eachSystem(t *testing.T, shapes map[string]brute.Shape, count int, check func(*testing.T, *system.System, int)) {
	for name, shape := range shapes {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for seed := range count * *scale {
				check(t, shape.Random(seed), seed)
			}
		})
	}
}
