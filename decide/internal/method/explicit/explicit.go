package explicit

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/machine/token"
	"github.com/bva-lang/bva/decide/num"
)

type solver struct {
	graph *netgraph.Graph
	store *token.Store
	// endless is set if there is no end of initial markings. Otherwise they are all listed first.
	endless bool
	// The setup transitions have been fired from so many markings, and the others from so many.
	prepared, expanded int
	settled            bool // whether all initial markings are listed
	peaks              []peak
	enabled            []int
	links              links // kept only once a question needs them
	targets            []int32
	pumped             []petri.Firing // shows that the term of the present question has no bound
}

// A peak is the most tokens that a place has had, and the number of that marking.
type peak struct {
	tokens int64
	at     int
}

// New returns the procedure for a net.
func New(g *netgraph.Graph) ask.Procedure { return &solver{graph: g} }

func (s *solver) start(m *budget.Meter) {
	g := s.graph
	game := token.New(m, g, g.Live, g.Markable)
	s.peaks = make([]peak, len(g.Initial))
	for _, a := range game.Start {
		s.peaks[a.Place].tokens = a.Count
	}
	s.endless = slices.ContainsFunc(g.Live, func(t int) bool {
		return g.Transitions[t].Setup && !slices.ContainsFunc(game.Transitions[t].Effect, func(a token.Arc) bool { return a.Count < 0 })
	})
	s.settled, s.store = s.endless, token.NewStore(m, game)
}

func (s *solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	if s.store == nil {
		s.start(m)
	}
	switch {
	case q.AboutFuture():
		return s.future(m, q)
	case q.Kind == ask.Bounded:
		return s.bounded(m, q)
	case q.All:
		return s.all(m, q)
	case q.Shortest != nil && s.endless:
		m.GiveUp("there are infinitely many initial markings")
	}
	goal, next := token.Compile(m, q.Goal), 0
	if q.Shortest == nil && goal.IsRow && goal.Wide == nil && !goal.Equal && len(goal.Terms) == 1 && goal.Terms[0].Count < 0 {
		next = s.store.Len() // of those listed, only the place's peak can meet the goal
		if top := s.peaks[goal.Terms[0].Place]; top.tokens*goal.Terms[0].Count <= goal.Bound {
			next = top.at
		}
	}
	for more := true; more; more = s.grow(m, q) {
		for ; next < s.store.Len(); next++ {
			if s.store.Visit(m, next); s.store.Meets(m, &goal) {
				return ask.Answer{Holds: true, Run: s.store.Run(m, next), Note: s.note()}
			}
		}
	}
	return ask.Answer{Exclusion: s.proof, Note: s.note()}
}

func (s *solver) all(m *budget.Meter, q ask.Question) ask.Answer {
	goal := token.Compile(m, q.Goal)
	for more := true; more; {
		more = s.grow(m, q)
	}
	return ask.Answer{Note: s.note(), Markings: func(m *budget.Meter, visit func([]petri.Arc)) {
		for i := range s.store.Len() {
			if s.store.Visit(m, i); s.store.Meets(m, &goal) {
				visit(s.store.At(m, i).Arcs())
			}
		}
	}}
}

func (s *solver) note() string { return fmt.Sprintf("markings listed: %d", s.store.Len()) }

// grow adds the successors of one more marking, unless that has been done for all, or it finds a pump.
func (s *solver) grow(m *budget.Meter, q ask.Question) bool {
	s.settled = s.settled || s.prepared == s.store.Len()
	from := &s.prepared
	if s.settled {
		from = &s.expanded
	}
	if *from == s.store.Len() {
		return false
	}
	s.store.Visit(m, *from)
	if s.pumped = s.store.Persist(m, *from, q); s.pumped != nil {
		return false
	}
	s.expand(m, *from, s.settled && q.AboutFuture())
	*from++
	return true
}

// expand adds the successors of the loaded marking, which has the number from, and perhaps its links.
func (s *solver) expand(m *budget.Meter, from int, link bool) {
	s.enabled, s.targets = s.store.Enabled(m, s.enabled[:0]), s.targets[:0]
	for _, t := range s.enabled {
		if !s.endless && s.graph.Transitions[t].Setup == s.settled {
			continue
		}
		if _, fresh := s.store.Fire(m, from, t); fresh {
			for _, a := range s.store.Effect(m, t) {
				if n := s.store.Tokens[a.Place] + a.Count; n > s.peaks[a.Place].tokens {
					s.peaks[a.Place] = peak{n, s.store.Len() - 1}
				}
			}
		}
		if link && !s.graph.Transitions[t].Setup {
			s.targets = append(s.targets, int32(s.store.Target))
		}
	}
	if link {
		s.links.add(m, s.targets)
	}
}

func (s *solver) bounded(m *budget.Meter, q ask.Question) ask.Answer {
	for more := true; more; {
		more = s.grow(m, q)
	}
	if s.pumped != nil {
		return ask.Answer{Run: s.pumped, Note: s.note()}
	}
	from, to := 0, s.store.Len()
	if len(q.Term) == 1 && q.Term[0].Factor.Sign() > 0 {
		from = s.peaks[q.Term[0].Index].at
		to = from + 1
	}
	var best num.Int
	at := from
	for i := from; i < to; i++ {
		s.store.Visit(m, i)
		m.Step(s.store.Reads(len(q.Term)) / 8 * (1 + best.Words()))
		if value := s.store.Value(q.Term); i == from || best.Less(value) {
			best, at = value, i
		}
	}
	return ask.Answer{Holds: true, Max: best, Run: s.store.Run(m, at), Exclusion: s.proof, Note: s.note()}
}

func (s *solver) proof(m *budget.Meter) *exclusion.Proof {
	m.Alloc(24 * s.store.Len())
	markings := make([][]petri.Arc, s.store.Len())
	for i := range markings {
		at := s.store.At(m, i)
		m.Alloc(24 * len(at))
		markings[i] = at.Arcs()
	}
	return &exclusion.Proof{Forward: &exclusion.Forward{Markings: markings}}
}
