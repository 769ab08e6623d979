package a2a

import (
	"testing"

	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

func TestGivenNamesStayApartFromTheAutomatonsOwn(t *testing.T) {
	b := system.NewBuilder("S")
	b.Param("5")
	p, q := b.State("<start>"), b.State("<seek>")
	b.Init(p, num.Of(3))
	b.Add(system.Step(p, q, num.Of(0), system.Test{Op: system.AtMost, Value: num.Of(5)}, system.Test{Op: system.AtMost, Param: "5"}))
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	a := Translate(nil, sys, ask.Question{Kind: ask.Cover, States: []system.State{q}, Counters: []num.Int{num.Of(0)}}, "")
	for x := range 6 {
		if got, err := a.Accepts(nil, []num.Int{num.Of(x)}); err != nil || got != (x >= 3) {
			t.Errorf("with the value %d: got %v, %v", x, got, err)
		}
	}
	seen := map[string]bool{}
	for _, s := range a.Encoded().states {
		if seen[s.name] {
			t.Errorf("two states are named %s", s.name)
		}
		seen[s.name] = true
	}
}
