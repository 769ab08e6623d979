package stubborn

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/token"
)

type solver struct{ *netgraph.Graph }

// New returns the procedure for a net.
func New(g *netgraph.Graph) ask.Procedure { return solver{g} }

// A group is the transitions that stand in one relation to a place.
type group struct {
	members []int
	stamp   int
}

type search struct {
	*token.Store
	m *budget.Meter
	// By place, the transitions that may raise it, may lower it, and take from it.
	raisers, lowerers, takers []group
	// watchers has those that test it, assign to it or assign from it. It is nil for a plain net.
	watchers []group
	// stamps has, for each transition, the number of the last set that took it.
	stamps       []int
	stamp        int
	set, enabled []int
}

func (s solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	game, goal := token.ForGoal(m, s.Graph, q.Goal), token.Compile(m, q.Goal)
	if q.Shortest != nil && slices.ContainsFunc(game.Playing, func(t int) bool { return s.Transitions[t].Setup }) {
		m.GiveUp("there are several initial markings")
	}
	r := newSearch(m, game)
	// A shortest run needs the oldest marking first. Otherwise every other turn goes to the newest, to get deep early.
	oldest, newest, done := 0, []int{0}, []bool{false}
	for turn := 0; oldest < r.Len(); turn++ {
		i := oldest
		if turn%2 == 0 && q.Shortest == nil && len(newest) > 0 {
			i, newest = newest[len(newest)-1], newest[:len(newest)-1]
		} else {
			oldest++
		}
		if done[i] {
			continue
		}
		if r.Visit(m, i); r.Meets(m, &goal) {
			return ask.Answer{Holds: true, Run: r.Run(m, i), Note: r.note()}
		}
		r.Persist(m, i, q)
		for _, t := range r.choose(&goal) {
			if _, fresh := r.Fire(m, i, t); fresh {
				newest, done = append(newest, r.Len()-1), append(done, false)
			}
		}
		done[i] = true
	}
	return ask.Answer{Note: r.note()}
}

func newSearch(m *budget.Meter, game *token.Game) *search {
	places := len(game.Tokens)
	m.Alloc(96*places + 64*len(game.Transitions))
	s := &search{Store: token.NewStore(m, game), m: m, stamps: make([]int, len(game.Transitions))}
	s.raisers, s.lowerers, s.takers = make([]group, places), make([]group, places), make([]group, places)
	for _, t := range game.Playing {
		for _, a := range game.Transitions[t].Takes {
			s.takers[a.Place].members = append(s.takers[a.Place].members, t)
		}
		for _, a := range game.Transitions[t].Effect {
			g := s.movers(a.Place, a.Count > 0)
			g.members = append(g.members, t)
		}
	}
	if !game.Graph.Plain() {
		m.Alloc(32 * places)
		s.watchers = make([]group, places)
		for _, t := range game.Playing {
			s.watch(t, game.Transitions[t].Test)
			for _, a := range game.Transitions[t].Assign {
				s.watch(t, &a.Value)
				for _, g := range []*group{&s.watchers[a.Place], &s.raisers[a.Place], &s.lowerers[a.Place]} {
					g.members = append(g.members, t)
				}
			}
		}
	}
	return s
}

// watch files a transition under the places of a goal, which may be nil.
func (s *search) watch(t int, goal *token.Goal) {
	if goal == nil {
		return
	}
	s.m.Alloc(16 * (1 + len(goal.Terms)))
	for _, a := range goal.Terms {
		s.watchers[a.Place].members = append(s.watchers[a.Place].members, t)
	}
	for i := range goal.Parts {
		s.watch(t, &goal.Parts[i])
	}
}

func (s *search) note() string { return fmt.Sprintf("markings visited: %d", s.Len()) }

func (s *search) movers(p int, up bool) *group {
	if up {
		return &s.raisers[p]
	}
	return &s.lowerers[p]
}

func (s *search) take(g *group) {
	if g.stamp == s.stamp {
		return
	}
	g.stamp = s.stamp
	s.m.Step(len(g.members) / 8)
	for _, t := range g.members {
		if s.stamps[t] != s.stamp {
			s.stamps[t], s.set = s.stamp, append(s.set, t)
		}
	}
}

// choose returns the enabled transitions of a stubborn set for the loaded marking, which fails the goal.
func (s *search) choose(goal *token.Goal) []int {
	s.stamp, s.set, s.enabled = s.stamp+1, s.set[:0], s.enabled[:0]
	s.approach(goal)
	for i := 0; i < len(s.set); i++ {
		t := &s.Transitions[s.set[i]]
		if g := s.scapegoat(t); g != nil {
			s.take(g)
			continue
		}
		if t.Test != nil && !s.Meets(s.m, t.Test) {
			s.approach(t.Test)
			continue
		}
		if s.enabled = append(s.enabled, s.set[i]); s.watchers != nil {
			s.takeEntangled(t)
		}
		for _, a := range t.Effect {
			if a.Count < 0 {
				s.take(&s.takers[a.Place])
			}
		}
	}
	s.m.Step(len(s.set) / 2)
	return s.enabled
}

// takeEntangled takes the transitions that, through a test or an assignment, may not commute with t.
func (s *search) takeEntangled(t *token.Transition) {
	for _, a := range t.Effect {
		s.take(&s.watchers[a.Place])
	}
	for _, a := range t.Assign {
		s.take(&s.watchers[a.Place])
		s.take(&s.takers[a.Place])
		s.takeMovers([]token.Arc{{Place: a.Place}})
		s.takeMovers(a.Value.Terms)
	}
}

func (s *search) takeMovers(places []token.Arc) {
	for _, a := range places {
		s.take(&s.raisers[a.Place])
		s.take(&s.lowerers[a.Place])
	}
}

// scapegoat returns the cheapest group of which one must fire before t can, or nil if t has its tokens.
func (s *search) scapegoat(t *token.Transition) (best *group) {
	for _, a := range t.Takes {
		if g := &s.raisers[a.Place]; s.Tokens[a.Place] >= a.Count {
			continue
		} else if g.stamp == s.stamp {
			return g
		} else if best == nil || len(g.members) < len(best.members) {
			best = g
		}
	}
	return best
}

// approach takes transitions of which one must fire before a goal that fails can hold.
func (s *search) approach(goal *token.Goal) {
	if goal.Remainder != nil {
		s.takeMovers(goal.Terms)
	} else if goal.IsRow {
		tooLarge := s.Excess(goal) > 0
		for _, a := range goal.Terms {
			s.take(s.movers(a.Place, tooLarge == (a.Count < 0)))
		}
	}
	for i := range goal.Parts {
		if s.m.Step(1); goal.Any || !s.Meets(s.m, &goal.Parts[i]) {
			if s.approach(&goal.Parts[i]); !goal.Any {
				return
			}
		}
	}
}
