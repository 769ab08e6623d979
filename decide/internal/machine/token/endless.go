package token

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// An outlook is what is known of whether a game has an end of markings. At first that is nothing.
type outlook uint8

const (
	// growing means that a marking covers one on the way to it, as happens in every game
	// without an end, but that a test or an assignment may stop the growth.
	growing outlook = iota + 1
	endless
)

// benefitOfDoubt is how many times its effort a search spends on a game that is growing.
const benefitOfDoubt = 16

// Persist gives up if the game seems to have no end of markings and the store holds more than the question allows.
// Now and then it looks for that, on the way to the loaded marking, which has the number i.
// If the net is not plain, it may find a run with one pump which shows that the question's term has no bound, and returns that.
func (s *Store) Persist(m *budget.Meter, i int, q ask.Question) (pumped []petri.Firing) {
	seeks := q.Kind == ask.Bounded && !s.Graph.Plain()
	if s.credit++; s.credit > 0 && (s.outlook != endless || seeks) {
		if pumped = s.look(m, i, q.Term); pumped != nil {
			return pumped
		}
	}
	switch {
	case s.outlook == endless && q.Kind == ask.Bounded && (!seeks || s.Len() > q.Patience()):
		m.GiveUp("infinitely many markings are reachable")
	case s.outlook == endless && s.Len() > q.Patience() && q.AboutFuture():
		m.GiveUp("infinitely many markings are reachable, and those listed with effort = %d do not settle it", q.Patience())
	case s.outlook == endless && s.Len() > q.Patience():
		GiveUp(m, q)
	case s.outlook == growing && s.Len()/benefitOfDoubt > q.Patience():
		m.GiveUp("there are too many markings to list with effort = %d; a larger effort may list all", q.Patience())
	}
	return nil
}

// look compares the loaded marking with those on the way to it. A term may gain only some steps
// after a pump, so for one it does the same for the last few markings.
func (s *Store) look(m *budget.Meter, i int, term []petri.Arc) (pumped []petri.Firing) {
	const lastFew = 5
	s.looks++ // the pause varies, so as not to keep in step with the net, and few looks go far back
	s.credit = -16 - s.looks%37
	if pumped = s.compare(m, i, i, term); term == nil || s.Graph.Plain() {
		return pumped
	}
	for end, left := i, lastFew; pumped == nil && s.outlook == endless && end > 0 && left > 0; left-- {
		end = int(s.nodes[end].parent)
		s.Visit(m, end)
		pumped = s.compare(m, end, i, term)
	}
	s.Visit(m, i)
	return pumped
}

// compare looks for the shortest pump that ends in the loaded marking, which has the number end and is on the way to the last.
// It returns the run to the last with that pump, if each turn raises the term there.
func (s *Store) compare(m *budget.Meter, end, last int, term []petri.Arc) []petri.Firing {
	lacks := func(a Arc) bool { return s.Tokens[a.Place] < a.Count }
	for earlier, depth := end, 16*(s.looks&-s.looks); earlier > 0 && depth > 0; depth-- {
		earlier, s.credit = int(s.nodes[earlier].parent), s.credit-2
		if slices.ContainsFunc(s.At(m, earlier), lacks) {
			continue
		}
		if s.Graph.Plain() {
			s.outlook = endless
			return nil
		}
		if pumped, repeats := s.pump(m, earlier, end, last, term); repeats {
			return pumped
		}
	}
	return nil
}

// pump is compare for the way between two markings, of which the second covers the first. It also reports whether that can be repeated for ever.
func (s *Store) pump(m *budget.Meter, from, to, last int, term []petri.Arc) (pumped []petri.Firing, repeats bool) {
	line := netgraph.Line{Base: s.At(m, from).Arcs()}
	line.Slope = linear.Merge(s.loaded.Arcs(), linear.Negate(line.Base))
	cycle := s.path(m, from, to)
	s.outlook, s.credit = max(s.outlook, growing), s.credit-len(cycle)
	after, ok := s.Graph.Follow(m, line, cycle)
	if !ok || len(linear.Merge(after.Slope, linear.Negate(line.Slope))) > 0 {
		return nil, false
	}
	s.outlook = endless
	rest := s.path(m, to, last)
	if after, ok = s.Graph.Follow(m, after, rest); !ok || netgraph.Dot(after.Slope, term).Sign() <= 0 || !s.canBeShown(cycle) {
		return nil, true
	}
	turns := petri.Firing{Transition: cycle[0], Times: num.Inf()}
	if len(cycle) > 1 {
		turns = petri.Firing{Block: netgraph.Run(cycle), Times: num.Inf()}
	}
	return slices.Concat(s.Run(m, from), []petri.Firing{turns}, netgraph.Run(rest)), true
}

// canBeShown reports whether a run can have this pump. An infinite start stands for all large members
// of the first infinite progression of its set, so the only pump of setup transitions is one step along that.
func (s *Store) canBeShown(cycle []int) bool {
	t := &s.Graph.Transitions[cycle[0]]
	if !t.Setup {
		return true
	}
	return len(cycle) == 1 && !slices.ContainsFunc(s.Graph.Givers[t.Effect[0].Index], func(i int) bool {
		return i < cycle[0] && s.Graph.Transitions[i].Setup && len(s.Graph.Transitions[i].Effect) == 1
	})
}

// GiveUp ends a search that has used up its effort.
func GiveUp(m *budget.Meter, q ask.Question) {
	m.GiveUp("no run was found with effort = %d; a larger effort may find one", q.Patience())
}

// Pumped returns a run that ends in a cycle which adds tokens and loses none, or nil. In a plain net that is a pump.
// It compares the markings on the ways to the last few, with work in proportion to the store.
// If the game has no end, every long way has a pump, so it finds one in a large store. Persist then knows of it.
func (s *Store) Pumped(m *budget.Meter) []petri.Firing {
	lacks := func(a Arc) bool { return s.Tokens[a.Place] < a.Count }
	for last, work := s.Len()-1, 2*s.Len(); last > 0 && work > 0; last-- {
		var way []int
		for i := last; i >= 0; i = int(s.nodes[i].parent) {
			way = append(way, i)
		}
		slices.Reverse(way)
		for k := 1; k < len(way) && work > 0; k++ {
			s.Visit(m, way[k])
			for _, earlier := range slices.Backward(way[:k]) {
				if work--; !slices.ContainsFunc(s.At(m, earlier), lacks) {
					if s.outlook = max(s.outlook, growing); s.Graph.Plain() {
						s.outlook = endless
					}
					return append(s.Run(m, earlier), petri.Firing{Block: netgraph.Run(s.path(m, earlier, way[k])), Times: num.Inf()})
				}
			}
		}
	}
	return nil
}
