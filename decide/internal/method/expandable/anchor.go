package expandable

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/bitset"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// An anchor is a configuration q(n) with a cycle that leads to it from q(n + drop),
// where some q(n + k·drop) is reachable. So k turns of the cycle reach it.
type anchor struct {
	cycle []link
	drop  int
}

// A link is a rule of a cycle, with the configuration of its other source if it branches.
type link struct {
	rule      int
	side      entry
	sideFirst bool
}

// An anchoring adds anchors to a table of reachable values.
type anchoring struct {
	*solver
	meter *budget.Meter
	sure  *table
	maybe *table // what it lacks is not reachable, and not looked at
	// drops is the greatest common divisor of the cycles seen in each component.
	drops map[int]int
}

// run adds anchors in the target's cone until there are no more, or it has the target.
func (a *anchoring) run(target system.State, n num.Int) {
	a.sure.meter, a.sure.busy = a.meter, true
	for _, c := range a.Needed([]system.State{target}, nil) {
		rise := a.rise(c)
		for grew := rise > 0; grew && !a.sure.has(target, n); {
			grew = false
			for _, q := range a.Members(c) {
				grew = a.anchorState(q, rise) || grew
			}
		}
	}
	a.sure.busy = false
}

// rise returns how much a simple cycle of the component can lose at most, within the bound.
func (a *anchoring) rise(c int) int {
	var most num.Int
	for _, i := range a.Inner(c) {
		most = num.Max(most, a.Rules[i].Update.Neg())
	}
	return most.Mul(num.Of(len(a.Members(c)))).Clamp(a.sure.bound)
}

// anchorState tries the values of q that are in doubt, the highest first, since the others may follow from it.
func (a *anchoring) anchorState(q system.State, rise int) (grew bool) {
	for n := a.sure.bound - 2; n >= 0; n-- {
		at := entry{q, n}
		if a.meter.Step(1); a.sure.rows[q].low.Has(n) || !a.maybe.rows[q].low.Has(n) {
			continue
		}
		if found, ok := a.findCycle(at, min(n+rise, a.sure.bound-1)); ok {
			a.sure.anchors[at], grew = found, true
			a.sure.add(q, n)
			a.sure.close()
		}
	}
	return grew
}

// A descendant is a node on a branch below a possible anchor.
type descendant struct {
	entry
	parent int
	via    link
}

// A branchSearch goes down from a configuration through one component, with
// values up to a ceiling and side branches that are known to be reachable.
type branchSearch struct {
	*anchoring
	ceiling int
	// seen is indexed by the distance below the ceiling, since sides are subtracted.
	seen  map[system.State]bitset.Set
	nodes []descendant
}

// findCycle looks below q(n) for a higher value of q whose difference makes q(n) coverable.
func (a *anchoring) findCycle(at entry, ceiling int) (anchor, bool) {
	s := branchSearch{a, ceiling, map[system.State]bitset.Set{}, []descendant{{entry: at, parent: -1}}}
	for next := 0; next < len(s.nodes); next++ {
		node := s.nodes[next]
		if drop := node.value - at.value; node.state == at.state && drop > 0 {
			c := a.Component(at.state)
			a.drops[c] = num.GCD(num.Of(a.drops[c]), num.Of(drop)).Clamp(drop)
			if a.covers(a.meter, at.state, num.Of(at.value), num.Of(drop)).Holds {
				return anchor{s.cycleFrom(next), drop}, true
			}
		}
		for _, i := range a.Into(node.state) {
			s.expand(next, i)
		}
	}
	return anchor{}, false
}

func (s *branchSearch) expand(parent, rule int) {
	r, node := &s.Rules[rule], s.nodes[parent]
	total := node.value - s.sure.shrink(r.Update)
	for _, main := range []system.State{r.Left, r.Right} {
		if main == system.None || s.Component(main) != s.Component(node.state) {
			continue
		}
		if s.seen[main] == nil {
			s.seen[main] = bitset.New(s.ceiling + 1)
		}
		via, sides := link{rule: rule}, bitset.Set{1}
		via.side.state, via.sideFirst = graph.Other(r, main)
		if r.Branches() {
			sides = s.sure.rows[via.side.state].low
		}
		s.meter.Step(4 + len(sides)/8)
		for depth := range s.seen[main].Absorb(sides, s.ceiling-total) {
			if v := s.ceiling - depth; s.maybe.rows[main].low.Has(v) {
				via.side.value = total - v
				s.nodes = append(s.nodes, descendant{entry{main, v}, parent, via})
			}
		}
	}
}

// cycleFrom returns the links from a node up to the anchor.
func (s *branchSearch) cycleFrom(i int) (cycle []link) {
	for ; s.nodes[i].parent >= 0; i = s.nodes[i].parent {
		cycle = append(cycle, s.nodes[i].via)
	}
	return cycle
}
