package decide_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/dev/brute"
)

var netMethods = []decide.Method{
	decide.Auto, decide.Equation, decide.Explicit, decide.Stubborn, decide.Omega, decide.Backward, decide.Reverse, decide.Directed, decide.Walk,
}

// eachNetMethod needs so many answers from each method for nets.
func eachNetMethod(n int) referee.Least {
	least := referee.Least{}
	for _, method := range netMethods {
		least[method] = n
	}
	return least
}

// A netTrial compares each method with brute force, which is conclusive about what it finds, and
// about all else if it is complete. In between, the certificate is the referee.
type netTrial struct {
	*testing.T
	net      *net.Net
	solver   *decide.Solver
	distance map[brute.Marking]int
	complete bool
	methods  []decide.Method
	// tokens turns a marking of the brute force into one of the net.
	tokens func(brute.Marking) func(net.Place) num.Int
}

func (t netTrial) fail(r *decide.Result, why string) {
	t.Helper()
	var text strings.Builder
	_ = proof.WriteNet(nil, &text, t.net)
	t.Fatalf("%s\n%s\n%s", why, r, &text)
}

// ask calls check with the answer of each method that has one. The listed methods must.
func (t netTrial) ask(q decide.Query, must map[decide.Method]bool, check func(*decide.Result)) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), hang)
	defer cancel()
	q.Effort = 100
	for _, q.Method = range t.methods {
		switch r, err := t.solver.Decide(ctx, q); {
		case referee.Answered(t.T, q, r, err):
			check(r)
			t.certify(ctx, r)
		case err != nil && !must[q.Method]:
		case err != nil:
			t.Fatalf("method %s must answer: %v", q.Method, err)
		case must[q.Method] || ctx.Err() != nil:
			t.fail(r, "no answer")
		}
	}
}

// certify checks the certificate as it reads back from its file.
func (t netTrial) certify(ctx context.Context, r *decide.Result) {
	t.Helper()
	c, err := r.Certificate(ctx)
	if errors.Is(err, decide.ErrNoEvidence) && !t.complete && r.Method == decide.Stubborn {
		return
	}
	var text strings.Builder
	if err == nil {
		err = proof.Write(nil, &text, c)
	}
	if err == nil {
		c, err = proof.Parse(nil, text.String())
	}
	if err == nil {
		err = c.Check(nil)
	}
	if err != nil {
		t.fail(r, err.Error()+"\n"+text.String())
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
	t.ask(q, must, func(r *decide.Result) {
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
	t.ask(decide.Query{Kind: decide.Max, Term: &term}, must, func(r *decide.Result) {
		if r.Max.Less(most) || t.complete && !r.Max.Eq(most) {
			t.fail(r, "brute force finds "+most.String()+", and not "+r.Max.String())
		}
	})
}

func (t netTrial) bounded() {
	t.Helper()
	t.ask(decide.Query{Kind: decide.Bounded}, map[decide.Method]bool{decide.Auto: true, decide.Omega: true}, func(r *decide.Result) {
		if t.complete && r.Verdict != decide.Yes {
			t.fail(r, "brute force finds it finite")
		}
	})
}

func TestNetsAgreeWithBruteForce(t *testing.T) {
	referee.Need(t, eachNetMethod(100))
	t.Parallel()
	for seed := range 150 * *scale {
		n, random := brute.RandomNet(seed), rand.New(rand.NewPCG(uint64(seed), 1))
		trial := netTrial{T: t, net: n, solver: decide.ForNet(n), methods: netMethods}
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
	}
}
