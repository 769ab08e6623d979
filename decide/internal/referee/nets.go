package referee

import (
	"context"
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// A netTrial compares a method with brute force, which is conclusive about what it finds, and
// about all else if it is complete. In between, the certificate is the
type netTrial struct {
	*testing.T
	net      *net.Net
	solver   *decide.Solver
	distance map[brute.Marking]int
	complete bool
	method   decide.Method
	// tokens turns a marking of the brute force into one of the net.
	tokens func(brute.Marking) func(net.Place) num.Int
}

func (t netTrial) fail(r *decide.Result, why string) {
	t.Helper()
	var text strings.Builder
	_ = proof.WriteNet(nil, &text, t.net)
	t.Fatalf("method %s: %s\n%s\n%s", t.method, why, r, &text)
}

// put calls check with the answer, if there is one. The listed methods must have one.
func (t netTrial) put(q decide.Query, must map[decide.Method]bool, check func(*decide.Result)) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), Hang)
	defer cancel()
	q.Method, q.Effort = t.method, 100
	steps := 0
	if !t.net.Plain() {
		must = map[decide.Method]bool{decide.Auto: t.complete, decide.Explicit: t.complete}
		if !must[t.method] {
			steps = undecidable
		}
	}
	switch r, err := within(ctx, t.solver, steps, q); {
	case Answered(t.T, q, r, err):
		check(r)
		t.certify(ctx, r)
	case err != nil && !must[q.Method]:
	case err != nil:
		t.Fatalf("method %s must answer: %v", q.Method, err)
	case must[q.Method] || ctx.Err() != nil:
		t.fail(r, "no answer")
	}
}

// certify checks the certificate as it reads back from its file.
func (t netTrial) certify(ctx context.Context, r *decide.Result) {
	t.Helper()
	c, err := r.Certificate(ctx)
	if errors.Is(err, decide.ErrNoEvidence) && !t.complete && r.Method == decide.Stubborn {
		return
	}
	_, err = Reread(c, err)
	if err != nil {
		t.fail(r, err.Error())
	}
}

func (t netTrial) reach(q decide.Query, c *net.Condition, upward bool) {
	t.Helper()
	nearest := -1
	for m, d := range t.distance {
		if c.Holds(t.tokens(m)) && (nearest < 0 || d < nearest) {
			nearest = d
		}
	}
	must := map[decide.Method]bool{decide.Auto: upward || t.complete, decide.Explicit: t.complete, decide.Omega: upward && q.Kind != decide.Shortest, decide.Backward: upward}
	t.put(q, must, func(r *decide.Result) {
		if (nearest >= 0 || t.complete) && (nearest >= 0) != (r.Verdict == decide.Yes) {
			t.fail(r, "brute force disagrees")
		}
		// A net this small gets an ordinary witness shortened all the way.
		if nearest >= 0 && (q.Kind == decide.Shortest || t.complete && len(t.distance) < 20) {
			run, _ := r.Firings(t.Context())
			if sign := run.Len().Cmp(num.Of(nearest + 1)); sign > 0 || sign < 0 && t.complete {
				t.fail(r, "the run is no shortest one:\n"+run.String())
			}
		}
	})
}

func (t netTrial) largest(term net.Term, positive bool) {
	t.Helper()
	most := num.Of(-1).Lsh(200)
	for m := range t.distance {
		most = num.Max(most, term.Value(t.tokens(m)))
	}
	must := map[decide.Method]bool{decide.Auto: positive || t.complete, decide.Explicit: t.complete, decide.Omega: positive}
	t.put(decide.Query{Kind: decide.Max, Term: &term}, must, func(r *decide.Result) {
		if r.Max.Less(most) || t.complete && !r.Max.Eq(most) {
			t.fail(r, "brute force finds "+most.String()+", and not "+r.Max.String())
		}
	})
}

func (t netTrial) bounded() {
	t.Helper()
	t.put(decide.Query{Kind: decide.Bounded}, map[decide.Method]bool{decide.Auto: true, decide.Omega: true}, func(r *decide.Result) {
		if t.complete && r.Verdict != decide.Yes {
			t.fail(r, "brute force finds it finite")
		}
	})
}

// Nets asks every kind of query about nets.
var Nets = onNets("nets", 150, brute.RandomNet)

// MixedNets is [Nets] with tests and assignments.
var MixedNets = onNets("mixed nets", 150, func(seed int) *net.Net { return mixes[seed/2%len(mixes)].Net(seed) })

// undecidable is the steps that a method gets where it need not end.
const undecidable = 1 << 18

func onNets(name string, count int, draw func(seed int) *net.Net) Suite {
	return Suite{name: name, count: count, run: func(t *testing.T, s Suite, method decide.Method) {
		for seed := range s.count * *Scale {
			n, random := draw(seed), rand.New(rand.NewPCG(uint64(seed), 1))
			trial := netTrial{T: t, net: n, solver: decide.ForNet(n), method: method}
			trial.tokens = func(m brute.Marking) func(net.Place) num.Int { return m.Tokens }
			trial.distance, trial.complete = brute.ExploreNet(n, 8)
			trial.reach(decide.Query{Kind: decide.Deadlock}, n.Deadlock(), false)
			exact := brute.RandomMarking(random, n)
			trial.reach(decide.Query{Kind: decide.Reach, Condition: exact}, exact, false)
			for _, upward := range []bool{true, false} {
				c := brute.RandomCondition(random, n, upward, 2)
				trial.reach(decide.Query{Kind: decide.Reach, Condition: c}, c, upward)
				trial.reach(decide.Query{Kind: decide.Shortest, Condition: c}, c, upward)
				trial.largest(brute.RandomTerm(random, n, !upward), upward)
			}
			trial.bounded()
			test := brute.RandomTest(random, n)
			trial.reach(decide.Query{Kind: decide.Reach, Condition: test}, test, false)
		}
	}}
}

// MagnifiedNets is [Nets] with each place in a huge unit of its own.
var MagnifiedNets = Suite{name: "magnified nets", count: 100, run: func(t *testing.T, s Suite, method decide.Method) {
	for seed := range s.count * *Scale {
		small, random := brute.RandomNet(seed), rand.New(rand.NewPCG(uint64(seed), 3))
		g := RandomLens(random)
		n := g.Net(small)
		trial := netTrial{T: t, net: n, solver: decide.ForNet(n), method: method, tokens: g.Marking}
		trial.distance, trial.complete = brute.ExploreNet(small, 8)
		trial.bounded()
		trial.reach(decide.Query{Kind: decide.Deadlock}, n.Deadlock(), false)
		place := net.Place(random.IntN(n.Places()))
		trial.largest(net.Tokens(place), true)
		covered := net.Compare(net.Tokens(place), net.Greater, net.Constant(g.tokens(place, num.Of(1)).Plus(-random.IntN(2))))
		trial.reach(decide.Query{Kind: decide.Reach, Condition: covered}, covered, true)
		// backward lists every least way to make up a sum, and with unlike units those are too many.
		if trial.complete && method != decide.Backward {
			c := g.Condition(random, n)
			trial.reach(decide.Query{Kind: decide.Reach, Condition: c}, c, false)
			trial.reach(decide.Query{Kind: decide.Shortest, Condition: c}, c, false)
			trial.largest(brute.RandomTerm(random, n, true), false)
		}
	}
}}
