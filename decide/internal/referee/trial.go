package referee

import (
	"context"
	"flag"
	"slices"
	"testing"
	"time"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// Scale multiplies the number of random systems in every test.
var Scale = flag.Int("scale", 1, "multiplies the number of random systems")

// Hang is long enough that only a procedure that never ends reaches it.
const Hang = time.Minute

// A Trial puts queries to one system with one method, and checks all evidence.
type Trial struct {
	*testing.T
	sys    *system.System
	solver *decide.Solver
	method decide.Method
	// steps, if set, is where a method may be stopped without an answer.
	steps int
}

// NewTrial returns a trial with a new solver.
func NewTrial(t *testing.T, sys *system.System, method decide.Method) Trial {
	return Trial{T: t, sys: sys, solver: decide.New(sys), method: method}
}

// Failf ends the test, and shows the result and the system.
func (t Trial) Failf(r *decide.Result, format string, args ...any) {
	t.Helper()
	t.Errorf(format, args...)
	t.Fatalf("method %s: %s\n%s", t.method, r, brute.Script(t.sys))
}

// Ask returns the answer, or nil if the method does not apply.
func (t Trial) Ask(q decide.Query) *decide.Result {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), Hang)
	defer cancel()
	q.Method = t.method
	r, err := within(ctx, t.solver, t.steps, q)
	switch answered := Answered(t.T, q, r, err); {
	case !answered && (err != nil || ctx.Err() == nil && t.mayGiveUp(q)):
		return nil
	case !answered:
		t.Failf(r, "no answer")
	case r.HasWitness():
		t.checkWitness(ctx, r)
	case r.Verdict != decide.Computed && q.Kind != decide.Recur && len(t.sys.Params()) == 0:
		t.checkInvariant(ctx, r)
	}
	return r
}

// mayGiveUp reports whether the method makes no promise to answer.
func (t Trial) mayGiveUp(q decide.Query) bool {
	if t.steps > 0 || q.Forever && t.sys.Features().Any(system.Comparisons) {
		return true
	}
	if t.method == decide.Digits {
		return !graph.New(t.sys).Acyclic(q.States[0])
	}
	if t.method == decide.Flows {
		return q.Kind != decide.Reach || t.sys.Features()&^system.BinaryUpdates != 0
	}
	return t.method == decide.Search || t.method == decide.Orbit || t.sys.Counters() > 1 && q.Kind == decide.Reach && q.Counters != nil
}

func (t Trial) checkWitness(ctx context.Context, r *decide.Result) {
	t.Helper()
	w, err := r.Witness(ctx)
	if err == nil {
		err = w.Check(nil)
	}
	if err != nil {
		t.Failf(r, "witness: %v", err)
	}
	q := r.Query
	fits := len(q.States) == 0 || slices.Contains(q.States, w.Root.State)
	for i, n := range q.Counters {
		excess := w.Root.Counters[i].Sub(n)
		fits = fits && (excess.Is(0) || q.Kind == decide.Cover && excess.Sign() > 0 && num.Max(q.Mod, num.Of(1)).Divides(excess))
	}
	if !fits || (w.Pump != nil) != (q.Kind == decide.Bounded) || (w.Loop != nil) != (q.Kind == decide.Recur) {
		t.Failf(r, "the witness shows something else:\n%s", w)
	}
}

func (t Trial) checkInvariant(ctx context.Context, r *decide.Result) {
	t.Helper()
	inv, err := r.Invariant(ctx)
	if err == nil {
		err = inv.Check(nil)
	}
	if err != nil {
		t.Failf(r, "invariant: %v", err)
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
			t.Failf(r, "the invariant shows something else:\n%s", inv)
		}
	}
}

// Expect asks a query, and compares the verdict if the method applies.
func (t Trial) Expect(want bool, q decide.Query) {
	t.Helper()
	if r := t.Ask(q); r != nil && (r.Verdict == decide.Yes) != want {
		t.Failf(r, "want %v", want)
	}
}

// Query returns a query about a state or a configuration.
func Query(kind decide.Kind, q system.State, counters ...int) decide.Query {
	query := decide.Query{Kind: kind, States: []system.State{q}}
	for _, v := range counters {
		query.Counters = append(query.Counters, num.Of(v))
	}
	return query
}

// EachSystem runs check on so many systems of each shape, the shapes in parallel.
func EachSystem(t *testing.T, shapes map[string]brute.Shape, count int, check func(*testing.T, *system.System, int)) {
	for name, shape := range shapes {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			for seed := range count * *Scale {
				check(t, shape.Random(seed), seed)
			}
		})
	}
}

// meets reports whether a set holds the target of a reach or cover.
func meets(set natset.Set, q decide.Query) bool {
	target := natset.Progression{Hi: num.Inf(), Step: num.Max(q.Mod, num.Of(1))}
	if q.Counters != nil {
		if target.Lo = q.Counters[0]; q.Kind == decide.Reach {
			target.Hi = target.Lo
		}
	}
	_, hit := set.First(nil, target)
	return hit
}

// Solver returns the solver that the trial asks.
func (t Trial) Solver() *decide.Solver { return t.solver }
