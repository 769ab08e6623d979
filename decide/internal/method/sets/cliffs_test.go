package sets

import (
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// Each system here needs one special case that no benchmark does. Without it, the system takes far more steps than it is given.
func TestSpecialCasesAvoidTheirCliffs(t *testing.T) {
	const p, q, r, giga = 0, 1, 2, int64(1e9)
	n := num.Of[int64]
	span := func(lo, hi, step int64) natset.Set { return natset.Span(n(lo), n(hi), n(step)) }
	step := func(from, to system.State, update int64, tests ...system.Test) system.Rule {
		return system.Step(from, to, n(update), tests...)
	}
	atMost := func(v int64) system.Test { return system.Test{Op: system.AtMost, Value: n(v)} }
	zero := span(0, 0, 1)
	for name, c := range map[string]struct {
		steps            int64
		initial, avoided natset.Set // at p
		rules            []system.Rule
		asked            system.State
		target           int64 // 0 asks for all the values
	}{
		"beforeFalling": {steps: 400_000, initial: span(1e12, 1e12, 1), rules: []system.Rule{step(p, p, -3282), step(p, p, -6934), step(p, p, -4988)}},
		"crowded": {steps: 1_000_000, initial: zero, asked: r, rules: []system.Rule{
			step(p, p, 1545), step(p, p, 2477), step(p, q, 1), step(q, q, 2477), step(q, q, 2642), step(q, r, 1), step(r, r, 2642), step(r, r, 1468),
		}},
		"perResidue": {steps: 900_000, initial: zero, rules: []system.Rule{
			step(p, p, 1355), step(p, q, 2044), step(q, q, 1279), step(q, r, 1736), step(r, r, 2044), step(r, p, 2052),
		}},
		"yields": {steps: 3_000_000, initial: span(0, 358, 1), rules: []system.Rule{
			step(p, p, 4491), step(p, q, 32567), step(q, q, 3097), step(q, p, 0),
		}},
		"appendBlocked": {steps: 50_000, initial: span(0, 20*giga, giga+3), avoided: span(giga, 50*giga, giga), rules: []system.Rule{step(p, p, 2)}},
		"monoid":        {steps: 300_000, initial: natset.Of(n(1545), n(2477), n(2642)), rules: []system.Rule{system.Branch(p, p, p, n(0))}},
		"aim": {steps: 200_000, initial: zero, asked: q, target: 11310989155996253, rules: []system.Rule{
			step(p, p, 26254301557), step(p, p, 12332995736), step(p, q, 5),
		}},
		"writeLacking": {steps: 50_000, initial: span(0, 9e18, 1), avoided: span(1e17, 1e17, 1), rules: []system.Rule{
			step(p, q, 0, atMost(0)), step(q, q, giga+7, atMost(4e18)), step(p, r, 0, atMost(0)), step(r, r, 1300000021, atMost(4e18)), system.Branch(q, r, p, n(0)),
		}},
		"lenientEvery": {steps: 6_000_000, initial: zero, avoided: span(1, 10*giga+1, 2), rules: []system.Rule{
			step(p, p, 2000000014, atMost(10*giga)), step(p, p, -2600000042),
		}},
	} {
		b := system.NewBuilder("S")
		for range r + 1 {
			b.Fresh()
		}
		b.InitSet(p, c.initial)
		b.Avoid(p, c.avoided)
		for _, rule := range c.rules {
			b.Add(rule)
		}
		sys, err := b.Build()
		if err != nil {
			t.Fatal(name, err)
		}
		question := ask.Question{Kind: ask.Values, States: []system.State{c.asked}, Mod: n(1)}
		if c.target != 0 {
			question.Kind, question.Counters = ask.Reach, []num.Int{n(c.target)}
		}
		var a ask.Answer
		err = budget.Run(t.Context(), 0, func(m *budget.Meter) {
			m.Try(c.steps, func() { a = New(graph.New(sys)).Decide(m, question) })
		})
		if err != nil || !a.Holds && a.Set.IsEmpty() {
			t.Errorf("%s: no answer in %d steps: %v", name, c.steps, err)
		}
	}
}
