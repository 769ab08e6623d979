package decide_test

import (
	"context"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
)

func resetTo(r system.Rule, value int) system.Rule {
	r.Update, r.Assign = num.Int{}, []net.Assignment{{Value: net.Constant(num.Of(value))}}
	return r
}

// provedResult answers a query, and checks its certificate after a trip through JSON.
func provedResult(t *testing.T, s *decide.Solver, q decide.Query) *decide.Result {
	t.Helper()
	r, err := s.Decide(context.Background(), q)
	if err != nil {
		t.Fatal(q.Kind, err)
	}
	if err := savedAndChecked(t.Context(), r); err != nil {
		t.Fatalf("%s: %v", r, err)
	}
	return r
}

func TestInfinitelyManyStarts(t *testing.T) {
	b := system.NewBuilder("S")
	p, q, r := b.State("p"), b.State("q"), b.State("r")
	b.InitSet(p, natset.From(nil, natset.Progression{Lo: num.Of(2), Hi: num.Inf(), Step: num.Of(5)}))
	b.Add(system.Step(p, q, num.Of(-8)))
	b.Add(resetTo(system.Step(q, r, num.Int{}, system.Test{Op: system.Greater, Value: num.Of(1_000_000)}), 3))
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	s := decide.New(sys)
	for state, want := range map[system.State]string{q: "{4.. step 5}", r: "{3}"} {
		at := []system.State{state}
		if got := provedResult(t, s, decide.Query{Kind: decide.Values, States: at}).Set; got.String() != want {
			t.Errorf("the values are %s, not %s", want, got)
		}
		if got := provedResult(t, s, decide.Query{Kind: decide.Bounded, States: at}); (got.Verdict == decide.Yes) != (state == r) {
			t.Error(got)
		}
		if got := provedResult(t, s, decide.Query{Kind: decide.Max, States: at}); got.Max.IsInf() != (state == q) {
			t.Error(got)
		}
	}
}

// A frozen value is compared with what a reset makes, however far the counter falls.
func TestFreezeAcrossAReset(t *testing.T) {
	b := system.NewBuilder("S")
	p := b.State("p")
	b.Init(p, num.Of(9))
	b.Add(resetTo(system.Step(p, p, num.Int{}), 4))
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	for op, want := range map[system.Op]decide.Verdict{system.Less: decide.Yes, system.Equal: decide.No} {
		f := property.Freeze("x", property.Next(property.CompareWith(op, "x")))
		if r := provedResult(t, decide.New(sys), decide.Query{Kind: decide.SomeRun, Property: f}); r.Verdict != want {
			t.Error(r)
		}
	}
}
