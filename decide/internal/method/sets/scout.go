package sets

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/system"
)

const (
	// scoutAfter is the number of steps, besides some for each rule, that a component takes before a scout sets out.
	// Most end sooner, and a scout starts by copying the graph.
	scoutAfter = 1 << 14
	// scoutShare is how many steps the component takes for one of the scout's, so that a scout who finds nothing costs little.
	scoutShare = 8
)

// A scout looks for a target's values before the components that it depends on
// are complete. Their sets can be far too ragged to write down, while one tail of
// them is all that the target needs. So the scout saturates them and the target
// together, as one component, with a small share of the work.
type scout struct {
	main   *table
	target system.State
	wanted filter
	table  *table // nil until it sets out
	failed bool
}

// accompany saturates a component of the main table, until that is over or the scout finds what is wanted.
func (s *scout) accompany(m *budget.Meter, c int) (found hit, ok bool) {
	if s.main.done[c] || !s.main.Cyclic(c) {
		return hit{}, false
	}
	work := s.main.saturation(m, c)
	for steps := int64(scoutAfter + 16*len(s.main.Rules)); !ok && !s.failed && work.runFor(steps); steps += steps / 2 {
		if s.table == nil {
			s.table = newTable(s.main.Fuse(s.target))
			s.table.probe = s.main.probe
		}
		found = hit{table: s.table, state: s.target}
		s.failed = m.Try(steps/scoutShare, func() { found.values, ok = s.table.findIn(m, s.target, s.wanted) }) && !ok
	}
	return found, ok
}
