package breadth_test

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/breadth"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

const ceiling = 200

// capped draws a system that stays below the ceiling, unless it is open.
func capped(t *testing.T, seed int, open bool) *system.System {
	random, b := rand.New(rand.NewPCG(uint64(seed), 7)), system.NewBuilder("S")
	states := []system.State{b.State("p"), b.State("q"), b.State("r")}[:1+seed%3]
	pick := func() system.State { return states[random.IntN(len(states))] }
	b.Init(0, num.Of(random.IntN(60)))
	b.Avoid(pick(), natset.Of(num.Of(60+random.IntN(60))))
	for i := range 2 * len(states) {
		r := system.Step(states[i/2], pick(), num.Of(-random.IntN(60)))
		if i%2 == 0 {
			r.Update, r.Tests = r.Update.Neg(), []system.Test{{Op: system.Less, Value: num.Of(30 + random.IntN(100))}}
		}
		if seed%4 == 0 && i == 0 {
			r.Right = pick()
		}
		b.Add(r)
	}
	if open {
		b.Add(system.Step(0, 0, num.Of(ceiling)))
	}
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys
}

// answer stops the procedure again and again before it lets it finish, as lost races do.
func answer(ctx context.Context, p ask.Procedure, q ask.Question) (a ask.Answer, err error) {
	q.Mod = num.Max(q.Mod, num.Of(1))
	err = budget.Run(ctx, 0, func(m *budget.Meter) {
		for steps := int64(7); !m.Try(steps, func() { a = p.Decide(m, q) }); {
			steps += steps / 2
		}
	})
	return a, err
}

func TestListingAgreesWithBruteForce(t *testing.T) {
	loops := map[bool]int{}
	for seed := range 300 {
		sys := capped(t, seed, false)
		table, p := brute.Explore(sys, ceiling), breadth.New(graph.New(sys))
		for q := range system.State(len(sys.States())) {
			put := func(kind ask.Kind, mod int, counters ...num.Int) ask.Answer {
				a, err := answer(t.Context(), p, ask.Question{Kind: kind, States: []system.State{q}, Counters: counters, Mod: num.Of(mod)})
				if err == nil && a.Witness != nil {
					w := a.Witness(nil)
					if err = w.Check(nil); w.Root.State != q || (w.Loop != nil) != (kind == ask.Recur) || kind == ask.Reach && !w.Root.Counters[0].Eq(counters[0]) {
						t.Fatalf("the witness shows something else:\n%s", w)
					}
				} else if err == nil && kind != ask.Recur {
					err = a.Invariant(nil).Check(nil)
				}
				if err != nil {
					t.Fatalf("kind %d in state %d: %v\n%s", kind, q, err, brute.Script(sys))
				}
				return a
			}
			expect := func(right bool, what string) {
				if !right {
					t.Fatalf("%s is wrong in state %d\n%s", what, q, brute.Script(sys))
				}
			}
			for v := seed % 17; v < ceiling; v += 41 {
				expect(put(ask.Reach, 1, num.Of(v)).Holds == table.Has[q][v], "reach")
				expect(put(ask.Cover, 1+v%5, num.Of(v)).Holds == table.Covers(q, v, 1+v%5), "cover")
			}
			expect(put(ask.Bounded, 1).Holds, "bounded")
			expect(put(ask.Max, 1).Max.Eq(num.Of(table.Max(q))), "max")
			set, has := put(ask.Values, 1).Set, make([]bool, len(table.Has[q]))
			for v := range set.Values() {
				has[v.Clamp(ceiling)] = true
			}
			expect(slices.Equal(has, table.Has[q]), "values")
			if !sys.Features().Any(system.Branching) {
				holds := put(ask.Recur, 1).Holds
				loops[holds]++
				expect(holds == table.Recurs(sys, q, ceiling), "recur")
			}
		}
	}
	if loops[true] < 50 || loops[false] < 50 {
		t.Errorf("too few answers of one kind: %v", loops)
	}
}

// From any start, such a system falls below the ceiling and stays there.
func TestStartsAgreeWithBruteForce(t *testing.T) {
	found := map[ask.Kind]int{}
	for seed := range 120 {
		sys := capped(t, seed, false)
		if sys.Features().Any(system.Branching) {
			continue
		}
		p, last := breadth.New(graph.New(sys)), system.State(seed%3)
		recurring, err := answer(t.Context(), p, ask.Question{Kind: ask.Starts, States: []system.State{last}})
		if err != nil { // a cycle of zeros
			continue
		}
		goal := ask.Goal{State: last, Values: []natset.Progression{{Lo: num.Of(seed % 50), Hi: num.Of(seed%50 + 120), Step: num.Of(60)}}}
		leading, err := answer(t.Context(), p, ask.Question{Kind: ask.Starts, States: []system.State{last}, Goals: []ask.Goal{goal}})
		if err != nil {
			t.Fatal(err)
		}
		path := []system.State{0, 0, 0}[:2+seed%2]
		blocked, err := answer(t.Context(), p, ask.Question{Kind: ask.Blocked, States: path, Forever: true})
		for v := seed % 7; v < ceiling; v += 7 {
			started, _ := sys.From(system.State(0).At(num.Of(v)))
			table := brute.Explore(started, ceiling)
			if has := table.Has[last][seed%50:]; leading.Set.Contains(num.Of(v)) != (has[0] || has[60] || has[120]) {
				t.Fatalf("at %d, %s lead to %v in\n%s", v, leading.Set, goal, brute.Script(sys))
			}
			recurs := table.Recurs(started, last, ceiling)
			follows := brute.Follows(sys, path, v, ceiling)
			if err != nil || recurring.Set.Contains(num.Of(v)) != recurs || blocked.Set.Contains(num.Of(v)) == follows {
				t.Fatalf("%v: at %d, %s recur and %s are blocked in\n%s", err, v, recurring.Set, blocked.Set, brute.Script(sys))
			}
			if recurs {
				found[ask.Starts]++
			}
			if follows {
				found[ask.Blocked]++
			}
		}
	}
	if found[ask.Starts] < 100 || found[ask.Blocked] < 100 {
		t.Errorf("too few endless runs: %v", found)
	}
}

func TestListingSaysNothingOfAnInfiniteSystem(t *testing.T) {
	p := breadth.New(graph.New(capped(t, 3, true)))
	for _, kind := range []ask.Kind{ask.Bounded, ask.Max, ask.Values, ask.Recur} {
		if a, err := answer(t.Context(), p, ask.Question{Kind: kind, States: []system.State{0}, Effort: 500}); err == nil {
			t.Errorf("kind %d: got %+v", kind, a)
		}
	}
}

// Every state leads back to the first with its counter, so a plain breadth-first search meets n²/2 configurations.
func TestShortestHeadsForItsTarget(t *testing.T) {
	const n = 500
	b := system.NewBuilder("S")
	last := b.Fresh()
	b.Init(last)
	for range n {
		next := b.Fresh()
		b.Add(system.Step(last, next, num.Of(1)))
		b.Add(system.Step(last, 0, num.Int{}))
		last = next
	}
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	best := &ask.Best{}
	q := ask.Question{Kind: ask.Cover, States: []system.State{last}, Counters: make([]num.Int, 1), Mod: num.Of(1), Shortest: best}
	err = budget.Run(t.Context(), 0, func(m *budget.Meter) {
		m.Try(200*n, func() { breadth.New(graph.New(sys)).Decide(m, q) })
	})
	if err != nil || !best.Len().Is(n+1) {
		t.Errorf("got %v and a run of %v nodes", err, best.Len())
	}
}
