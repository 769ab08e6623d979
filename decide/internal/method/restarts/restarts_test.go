package restarts_test

import (
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// Each no is one that sets gives too, and has a certificate.
func TestAgreesWithSets(t *testing.T) {
	answered := 0
	for seed := range 600 {
		sys := brute.Shape{States: 3, Update: 5, Comparison: 70, Constant: 6}.Random(seed)
		q := decide.Query{Kind: decide.Reach, States: []system.State{1}, Counters: []num.Int{num.Of(seed % 7)}, Method: decide.Restarts}
		r, err := decide.New(sys).Decide(t.Context(), q)
		if err != nil || r.Verdict == decide.Unknown {
			continue
		}
		q.Method = decide.Sets
		if exact, err := decide.New(sys).Decide(t.Context(), q); err != nil || exact.Verdict != r.Verdict {
			t.Fatalf("%s, but %s, %v\n%s", r, exact, err, brute.Script(sys))
		}
		if err := new(decide.Certifier).Certify(t.Context(), r); err != nil {
			t.Fatalf("%s: %v\n%s", r, err, brute.Script(sys))
		}
		answered++
	}
	if answered < 15 {
		t.Errorf("only %d answers", answered)
	}
}
