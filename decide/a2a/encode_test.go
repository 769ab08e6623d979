package a2a

import (
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// acceptsDirectly runs an automaton as the definition says, on a word cut off
// after its given positions. Running off the end succeeds in an accepting state.
func acceptsDirectly(a *Automaton, word []uint64) bool {
	wins := make([][]bool, len(word)+2)
	for i := range len(word) + 1 {
		wins[i+1] = make([]bool, len(a.states))
	}
	for q, s := range a.states {
		wins[len(word)+1][q] = s.accepting
	}
	for changed := true; changed; {
		changed = false
		for i, letters := range slices.Backward(word) {
			for q, s := range a.states {
				if !wins[i+1][q] && slices.ContainsFunc(s.transitions, func(t transition) bool {
					return t.label.holds(position{i == 0, letters}) && succeed(t.moves, wins[i], wins[i+1], wins[i+2])
				}) {
					wins[i+1][q], changed = true, true
				}
			}
		}
	}
	return wins[1][0]
}

func TestTranslationsAcceptTheValuationsThatWork(t *testing.T) {
	const length = 24
	shape := brute.Shape{States: 4, Update: 1, Constant: 4, Params: 3, Disequality: 15, Comparison: 50}
	for seed := range 300 {
		sys := shape.Random(seed)
		target, k := system.State(len(sys.States())-1), len(sys.Params())
		a := Translate(nil, sys, ask.Question{Kind: ask.Cover, States: []system.State{target}}, "")
		valuation, word, encoded := make([]num.Int, k), make([]uint64, length), make([]uint64, length*k)
		for i := range k {
			v := (seed >> (2 * i)) % 5
			valuation[i], encoded[v*k+i] = num.Of(v), 1
			word[v] |= 1 << i
		}
		bound, _ := sys.Valuate(valuation)
		want := brute.Explore(bound, length-1).Max(target) >= 0
		bySummaries, _ := a.Accepts(nil, valuation)
		if got := []bool{acceptsDirectly(a, word), acceptsDirectly(a.Encoded(), encoded), bySummaries}; slices.Contains(got, !want) {
			t.Fatalf("got %v, want %v, with %v in %s", got, want, valuation, brute.Script(sys))
		}
	}
}
