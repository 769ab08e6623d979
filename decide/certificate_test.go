package decide_test

import (
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// subsetSums has one state for each of 60 random even numbers, which a run may add or skip.
func subsetSums(t *testing.T) (*system.System, system.State) {
	b, random := system.NewBuilder("S"), rand.New(rand.NewPCG(1, 1))
	at := b.Fresh()
	b.Init(at)
	for range 60 {
		next := b.Fresh()
		b.Add(system.Step(at, next, num.Int{}))
		b.Add(system.Step(at, next, num.Of(2*random.Int64N(1<<50))))
		at = next
	}
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys, at
}

func TestCertifyDoesWithoutACostlyInvariant(t *testing.T) {
	sys, last := subsetSums(t)
	q := referee.Query(decide.Reach, last, 2)
	q.Method = decide.Search
	r, err := decide.New(sys).Decide(t.Context(), q)
	if err != nil || r.Verdict != decide.No {
		t.Fatal(r, err)
	}
	if err := new(decide.Certifier).Certify(t.Context(), r); err != nil {
		t.Error(err)
	}
	if c, err := r.Certificate(t.Context()); err != nil || c.Invariant != nil {
		t.Error("it has built the invariant, or nothing:", err)
	}
}

func TestCertifyRejectsAVerdictThatItsEvidenceDoesNotShow(t *testing.T) {
	sys, _ := subsetSums(t)
	r, err := decide.New(sys).Decide(t.Context(), referee.Query(decide.Reach, 1, 0))
	if err != nil || new(decide.Certifier).Certify(t.Context(), r) != nil {
		t.Fatal(r, err)
	}
	r.Misquote(referee.Query(decide.Reach, 1, 1))
	if err := new(decide.Certifier).Certify(t.Context(), r); !errors.Is(err, decide.ErrRejected) {
		t.Errorf("got %v", err)
	}
}

func TestARememberedInvariantProvesNoFalseVerdict(t *testing.T) {
	sys, _ := subsetSums(t)
	var certifier decide.Certifier
	r, err := decide.New(sys).Decide(t.Context(), referee.Query(decide.Reach, 1, 1))
	if err != nil || certifier.Certify(t.Context(), r) != nil {
		t.Fatal(r, err)
	}
	started := r.Query
	started.From = new(system.State(1).At(num.Of(1)))
	for _, q := range []decide.Query{started, referee.Query(decide.Reach, 1, 0)} {
		if r.Misquote(q); certifier.Certify(t.Context(), r) == nil {
			t.Errorf("certified %v", r)
		}
	}
}
