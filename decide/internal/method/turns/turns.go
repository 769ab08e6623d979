package turns

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/located"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

const (
	fewestUnknowns, mostUnknowns   = 4, 12
	shortestWalk, longestCycle     = 6, 6
	longestBalanced, longestGreedy = 24, 300
	// The solver gets so many steps for a question, and as many again for each word of the largest value.
	stepsPerQuestion = 30_000
	// A walk costs as much as so many markings of the effort.
	effortPerWalk = 100
)

type solver struct {
	graph   *netgraph.Graph
	program *located.Program
}

// New returns the procedure for a net.
func New(g *netgraph.Graph) ask.Procedure { return &solver{graph: g} }

// A search is the walks for one question.
type search struct {
	*located.Program
	*rand.Rand
	m        *budget.Meter
	term     []petri.Arc // that is to have no bound, if the question is that
	goals    []*net.Condition
	distance []int
	taken    map[*located.Edge]int
	steps    int64 // for one question to the solver
	// The present walk keeps so many unknowns, and offers cycles up to this length. If it is greedy, it fixes the oldest unknown at its most.
	unknowns, longest int
	greedy            bool
}

func (s *solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	if s.program == nil {
		s.program = located.New(m, s.graph)
	}
	w := &search{Program: s.program, Rand: rand.New(rand.NewPCG(1, 1)), m: m, term: q.Term, goals: s.program.Goals(m, q.Goal), taken: map[*located.Edge]int{}}
	w.distance = w.Distances(w.goals)
	words := int64(w.words())
	for walk := 1; w.distance[w.Start] >= 0 && walk*effortPerWalk <= q.Patience(); walk++ {
		scale := walk & -walk
		w.unknowns, w.steps = fewestUnknowns+w.IntN(mostUnknowns-fewestUnknowns+1), stepsPerQuestion*words*int64(1+scale/4)
		length := shortestWalk * min(scale, 16)
		if w.longest, w.greedy = longestCycle, w.IntN(6) == 0; w.greedy {
			w.unknowns, w.longest, length = 2, 1+w.IntN(2)*w.IntN(longestCycle), min(longestGreedy*scale, q.Patience()/10)
		}
		if run, ok := w.walk(q.Kind == ask.Bounded, w.distance[w.Start]+length); ok {
			return ask.Answer{Holds: q.Kind != ask.Bounded, Run: run, Note: fmt.Sprintf("walks with cycles turned in bulk: %d", walk)}
		}
	}
	m.GiveUp("no run was found with effort = %d; a larger effort may find one", q.Patience())
	return ask.Answer{}
}

// words returns the size of the largest constant.
func (w *search) words() int {
	words := 1
	note := func(c *net.Condition) {
		for atom := range c.Atoms() {
			_, _, bound := atom.Comparison()
			words = max(words, bound.Words())
		}
	}
	for l, edges := range w.From {
		note(w.goals[l])
		for _, e := range edges {
			note(e.Guard)
			for _, t := range e.Update {
				words = max(words, t.Offset().Words())
			}
		}
	}
	return words
}

func (w *search) walk(pumps bool, length int) ([]petri.Firing, bool) {
	s := scheme{at: w.Start, values: located.Constants(w.Initial), needs: net.Truth(true)}
	for ok := true; ok && length >= 0; length-- {
		s = w.offer(s)
		if pumps {
			if run := w.pumping(s); run != nil {
				return run, true
			}
		} else if end, ok := s.meeting(w.m, w.steps, w.goals[s.at].Substitute(s.values.Of)); ok {
			return end.run(nil), true
		}
		s, ok = w.advance(s)
	}
	return nil, false
}

// pumping returns a run whose pumps raise the term, or nil. It first makes the term grow, so that the cycles which it needs do turn.
func (w *search) pumping(s scheme) []petri.Firing {
	term := w.Term(w.term, s.at).Substitute(s.values.Of)
	s, ok := s.meeting(w.m, w.steps, net.Compare(term, net.Greater, net.Constant(term.Value(located.At(s.sample)).Plus(mostRate))))
	if !ok {
		return nil
	}
	if ray, ok := s.ray(w.m, w.steps, term); ok {
		return s.run(ray)
	}
	return nil
}

// offer returns the scheme with a few more cycles, and without the unknowns that it has no room for.
func (w *search) offer(s scheme) scheme {
	var offered [][]*located.Edge
	room := 1 + w.IntN(min(w.unknowns, 2+len(w.Places)))
	for try := 0; try < 4*room && len(offered) < room; try++ {
		cycle := w.cycle(s.at)
		if w.longest > 1 && w.IntN(4) == 0 {
			cycle = w.balanced(cycle, w.cycle(s.at))
		}
		if cycle == nil || slices.ContainsFunc(offered, func(c []*located.Edge) bool { return slices.Equal(c, cycle) }) {
			continue
		}
		w.m.Step(40 * len(cycle) * (1 + len(w.Places)))
		if longer, ok := s.turning(cycle); ok {
			s, offered = longer, append(offered, cycle)
		}
	}
	for len(s.sample) > w.unknowns {
		w.m.Step(40*len(s.sample) + 4*len(s.pieces))
		if w.greedy {
			s = s.exhausting(w.m, w.steps).fixing(0)
		} else {
			s = s.fixing(w.IntN(len(s.sample) - len(offered)/2))
		}
	}
	return s
}

// cycle returns a random path that leads back to a location, or nil. It mostly ends at the first return.
func (w *search) cycle(from int) (path []*located.Edge) {
	for at := from; len(path) < w.longest && len(w.From[at]) > 0; {
		e := w.From[at][w.IntN(len(w.From[at]))]
		if at, path = e.To, append(path, e); at == from && w.IntN(4) > 0 {
			return path
		}
	}
	return nil
}

// balanced returns turns of one cycle and then of another, so many that some variable ends as it began, or nil.
func (w *search) balanced(a, b []*located.Edge) []*located.Edge {
	if len(w.Places) == 0 {
		return nil
	}
	v := w.IntN(len(w.Places))
	gain := func(cycle []*located.Edge) (sum num.Int) {
		for _, e := range cycle {
			sum = sum.Add(e.Update[v].Offset())
		}
		return sum
	}
	up, down := gain(a), gain(b)
	if up.Sign()*down.Sign() >= 0 {
		return nil
	}
	shared := num.GCD(up, down)
	first, second := down.Abs().Div(shared).Clamp(longestBalanced), up.Abs().Div(shared).Clamp(longestBalanced)
	if first*len(a)+second*len(b) > longestBalanced {
		return nil
	}
	return append(slices.Repeat(a, first), slices.Repeat(b, second)...)
}

// advance takes an edge that can fire and can lead to the goal. It favours those that were seldom taken.
func (w *search) advance(s scheme) (scheme, bool) {
	edges := slices.DeleteFunc(slices.Clone(w.From[s.at]), func(e *located.Edge) bool { return w.distance[e.To] < 0 })
	rank := map[*located.Edge]int{}
	for _, e := range edges {
		rank[e] = w.IntN(4 + w.taken[e])
	}
	slices.SortStableFunc(edges, func(a, b *located.Edge) int { return rank[a] - rank[b] })
	for _, e := range edges {
		w.m.Step(20 * (1 + len(w.Places)))
		if located.Never(e.Guard.Substitute(s.values.Of)) {
			continue
		}
		if next, ok := s.then(e).meeting(w.m, w.steps, net.Truth(true)); ok {
			w.taken[e]++
			return next, true
		}
	}
	return s, false
}
