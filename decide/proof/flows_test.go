package proof_test

import (
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// The method flows and the checker write their rows independently, and must agree on them.
func TestRefutationsOfFlows(t *testing.T) {
	var total tally
	for seed := range 1500 {
		random := rand.New(rand.NewPCG(uint64(seed), 9))
		sys := brute.Shape{States: 4, Update: 9, Constant: 20, Branching: seed % 2 * 30, Disequality: 10, Comparison: 25}.Random(seed)
		q := randomQuery(sys, []decide.Kind{decide.Reach, decide.Cover, decide.Bounded}[seed%3], random)
		q.Method = decide.Flows
		r, err := decide.New(sys).Decide(t.Context(), q)
		if !referee.Answered(t, q, r, err) || r.HasWitness() {
			continue
		}
		c, err := r.Certificate(t.Context())
		if errors.Is(err, decide.ErrNoEvidence) {
			continue
		} else if err != nil {
			t.Fatalf("%v: %v\n%s", r, err, brute.Script(sys))
		}
		text := written(t, c)
		if again, err := check(nil, text); err != nil || refuted(again) {
			t.Fatalf("%v: %v\n%s", r, err, text)
		}
		if c.Refutation != nil && total.mutants < 3000 {
			total.mutate(t, text, random)
		}
	}
	if t.Logf("%+v", total); total.falseClaims < 50 {
		t.Error("too few mutants were false for this test to mean much")
	}
}
