package decide_test

import (
	"fmt"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// padded returns the system after a long chain of states that has nothing to do with it, and its states there.
func padded(t testing.TB, sys *system.System, length int) (*system.System, []system.State) {
	b := system.NewBuilder(sys.Name())
	for i := range length {
		b.Add(system.Step(b.State(fmt.Sprint("pad", i)), b.State(fmt.Sprint("pad", i+1)), num.Of(1)))
	}
	var states []system.State
	for q, name := range sys.States() {
		states = append(states, b.State(name))
		b.Avoid(states[q], sys.Avoided(system.State(q)))
	}
	for _, r := range sys.Rules() {
		if r.Left, r.To = states[r.Left], states[r.To]; r.Branches() {
			r.Right = states[r.Right]
		}
		b.Add(r)
	}
	long, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return long, states
}

func TestAStartInALargeSystemGetsTheAnswersOfASmallOne(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 4000})
	shapes := map[string]brute.Shape{
		"tests":     {States: 6, Constant: 5, Update: 3, Comparison: 30, Disequality: 20},
		"branching": {States: 6, Constant: 5, Update: 3, Branching: 30},
	}
	referee.EachSystem(t, shapes, 40, func(t *testing.T, sys *system.System, seed int) {
		long, states := padded(t, sys, 40)
		small, large := referee.NewTrial(t, sys, decide.Auto), referee.NewTrial(t, long, decide.Auto)
		for i := range 2 * len(states) * len(states) {
			from, to := system.State(i/2/len(states)), system.State(i/2%len(states))
			kind := []decide.Kind{decide.Reach, decide.Bounded, decide.Cover, decide.Recur}[(i+seed)%4]
			q, moved := referee.Query(kind, to), referee.Query(kind, states[to])
			if kind == decide.Reach {
				q.Counters, moved.Counters = []num.Int{num.Of(3)}, []num.Int{num.Of(3)}
			}
			q.From, moved.From = new(from.At(num.Of(2))), new(states[from].At(num.Of(2)))
			if r := small.Ask(q); r != nil {
				large.Expect(r.Verdict == decide.Yes, moved)
			}
		}
	})
}

// BenchmarkManyQueries asks one query for each state of a chain, about that state and the next.
func BenchmarkManyQueries(b *testing.B) {
	for _, kind := range []decide.Kind{decide.Reach, decide.Blocked} {
		for _, n := range []int{2_000, 20_000} {
			chain, _ := padded(b, new(system.System), n)
			b.Run(fmt.Sprint(kind, "/", n), func(b *testing.B) {
				for b.Loop() {
					solver := decide.New(chain)
					for q := range system.State(n) {
						next := decide.Query{Kind: kind, States: []system.State{q, q + 1}}
						if kind == decide.Reach {
							next.States, next.From = next.States[1:], new(q.At(num.Of(0)))
						}
						if r, err := solver.Decide(b.Context(), next); err != nil || r.Verdict == decide.Unknown {
							b.Fatal(r, err)
						}
					}
				}
			})
		}
	}
}
