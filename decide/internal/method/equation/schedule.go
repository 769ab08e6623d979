package equation

import (
	"math/rand/v2"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/num"
)

// orders is how many orders of firing are tried for one solution.
const orders = 6

// A scheduler fires transitions in rounds, until each has fired as often as a solution says.
type scheduler struct {
	*netgraph.Graph
	m      *budget.Meter
	tokens []num.Int
	left   map[int]num.Int
	order  []int // of those that are left
	singly bool  // whether a transition fires once in a round, and not as often as it can
	run    []petri.Firing
	rounds []int // where each began in the run, since the last block
}

// schedule returns a run with the given numbers of firings, or else places for want of whose tokens it got stuck.
func schedule(m *budget.Meter, g *netgraph.Graph, counts []arc) (run []petri.Firing, lacking []int, ok bool) {
	var fired []int
	digits := 0
	for _, c := range counts {
		fired, digits = append(fired, c.Index), max(digits, c.Factor.BitLen())
	}
	order, _ := g.Fireable(m, g.Initial, fired)
	random := rand.New(rand.NewPCG(1, 1))
	for attempt := range orders {
		s := &scheduler{Graph: g, m: m, tokens: slices.Clone(g.Initial), left: map[int]num.Int{}, order: slices.Clone(order), singly: attempt%3 == 2}
		for _, c := range counts {
			s.left[c.Index] = c.Factor
		}
		for range 64 + 8*(len(order)+digits) {
			if !s.round() {
				break
			}
		}
		if len(s.order) == 0 {
			return s.run, nil, true
		} else if attempt == 0 {
			lacking = s.lacking()
		}
		random.Shuffle(len(order), func(i, j int) { order[i], order[j] = order[j], order[i] })
	}
	return nil, lacking, false
}

func (s *scheduler) lacking() (places []int) {
	for _, t := range s.order {
		for _, a := range s.Transitions[t].Takes {
			if s.tokens[a.Index].Less(a.Factor) && !slices.Contains(places, a.Index) {
				places = append(places, a.Index)
			}
		}
	}
	return places
}

// round gives each transition a turn, and reports whether one fired.
func (s *scheduler) round() bool {
	start := len(s.run)
	for _, i := range s.order {
		t, most := &s.Transitions[i], s.left[i]
		if s.singly && !t.Setup {
			most = one
		}
		k := s.possible(t.Takes, t.Effect, most)
		for _, times := range []num.Int{k, k.Plus(-1)} {
			if times.Sign() > 0 && s.try(i, times) {
				break
			}
		}
	}
	s.order = slices.DeleteFunc(s.order, func(t int) bool { return s.left[t].Is(0) })
	if len(s.run) == start {
		return false
	}
	s.rounds = append(s.rounds, start)
	for back := 1; back <= min(len(s.rounds), 16); back++ {
		if s.repeat(s.rounds[len(s.rounds)-back]) {
			break
		}
	}
	return true
}

func (s *scheduler) possible(needs, effect []arc, most num.Int) num.Int {
	s.m.Step((2 + 2*len(needs)) * (1 + most.Words()))
	return netgraph.InARow(s.tokens, needs, effect, most)
}

func (s *scheduler) add(effect []arc, times num.Int) (emptied bool) {
	for _, a := range effect {
		s.tokens[a.Index] = s.tokens[a.Index].Add(a.Factor.Mul(times))
		emptied = emptied || s.tokens[a.Index].Is(0)
	}
	return emptied
}

// try fires a transition, unless that would leave another that must still fire without a way to get its tokens.
func (s *scheduler) try(t int, times num.Int) bool {
	effect := s.Transitions[t].Effect
	s.left[t] = s.left[t].Sub(times)
	if s.add(effect, times) && s.awaited(effect) {
		rest := slices.DeleteFunc(slices.Clone(s.order), func(t int) bool { return s.left[t].Is(0) })
		if fireable, _ := s.Fireable(s.m, s.tokens, rest); len(fireable) < len(rest) {
			s.add(effect, times.Neg())
			s.left[t] = s.left[t].Add(times)
			return false
		}
	}
	s.m.Alloc(64)
	s.run = append(s.run, petri.Firing{Transition: t, Times: times})
	return true
}

// awaited reports whether one of the places is empty, and a transition that must still fire takes from it.
func (s *scheduler) awaited(places []arc) bool {
	return slices.ContainsFunc(places, func(a arc) bool {
		s.m.Step(len(s.Takers[a.Index]))
		return s.tokens[a.Index].Is(0) && slices.ContainsFunc(s.Takers[a.Index], func(t int) bool { return s.left[t].Sign() > 0 })
	})
}

// repeat takes the end of the run as a block, and turns it nearly as often as it can. The last turn is left to the care of try.
func (s *scheduler) repeat(from int) bool {
	const worthwhile = 4
	block, uses, most := s.run[from:], map[int]num.Int{}, num.Inf()
	for _, f := range block {
		s.m.Step(4)
		uses[f.Transition] = uses[f.Transition].Add(f.Times)
		if most = num.Min(most, s.left[f.Transition].Div(uses[f.Transition])); most.Less(num.Of(worthwhile)) {
			return false
		}
	}
	needs, effect := s.Summary(s.m, block)
	turns := s.possible(needs, effect, most).Plus(-1)
	if turns.Less(num.Of(worthwhile - 1)) {
		return false
	}
	s.add(effect, turns)
	for t, n := range uses {
		s.left[t] = s.left[t].Sub(n.Mul(turns))
	}
	s.run, s.rounds = append(s.run[:from], petri.Firing{Block: slices.Clone(block), Times: turns.Plus(1)}), nil
	return true
}
