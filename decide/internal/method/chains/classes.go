package chains

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// maxGuards is the most disequalities that are listed for one cycle.
const maxGuards = 1 << 20

// A site is a state with a cycle that gains. Its values from the cycle's floor
// on are the paper's Conf₊, divided into residue classes modulo the gain.
type site struct {
	*cycle
	// classes has the bounded chains of each non-trivial class, lowest first. Above them lies the unbounded one.
	classes   [][]*chain
	byResidue map[num.Key]int
}

// A chain is values lo..hi of a class, each of which leads to the next by a turn of the cycle.
type chain struct {
	lo, hi num.Int
	// exits are runs into U from ever higher members. U has all the members up to the last.
	exits []*trail
	good  num.Int // the highest member in U, or the value before lo
}

func (s *solver) newSite(m *budget.Meter, q system.State) *site {
	t := &site{cycle: s.cycles[q], byResidue: map[num.Key]int{}}
	for _, hole := range s.stops(m, t.cycle) {
		residue := hole.Mod(t.gain).Key()
		i, known := t.byResidue[residue]
		lo := t.floor.Add(hole.Sub(t.floor).Mod(t.gain))
		if known {
			lo = t.classes[i][len(t.classes[i])-1].hi.Add(t.gain)
		} else {
			i, t.byResidue[residue], t.classes = len(t.classes), len(t.classes), append(t.classes, nil)
		}
		t.classes[i] = append(t.classes[i], &chain{lo: lo, hi: hole, good: lo.Sub(t.gain)})
	}
	return t
}

// stops returns, in order, the values from the floor on at which a disequality stops a turn of the cycle.
func (s *solver) stops(m *budget.Meter, c *cycle) (values []num.Int) {
	add := func(v num.Int) {
		if m.Alloc(160); len(values) == maxGuards {
			m.GiveUp("chains lists disequalities one by one, and a cycle has more than %d", maxGuards)
		}
		values = append(values, v)
	}
	var gained num.Int
	for _, i := range c.rules {
		r := &s.Rules[i]
		for _, h := range r.Guard().Holes {
			add(h.Sub(gained))
		}
		gained = gained.Add(r.Update)
		for v := range s.Sys.Avoided(r.To).Values() {
			add(v.Sub(gained))
		}
	}
	// An avoided value is a chain of its own, from which no turn starts.
	for v := range s.Sys.Avoided(s.Rules[c.rules[0]].Left).Values() {
		add(v)
	}
	values = slices.DeleteFunc(values, func(v num.Int) bool { return v.Less(c.floor) })
	slices.SortFunc(values, num.Int.Cmp)
	return slices.CompactFunc(values, num.Int.Eq)
}

// has reports whether v is in Conf₊. The site may be nil.
func (t *site) has(v num.Int) bool { return t != nil && !v.Less(t.floor) }

// chainOf returns the bounded chain of a value in Conf₊, or nil if its chain is unbounded.
func (t *site) chainOf(v num.Int) *chain {
	i, ok := t.byResidue[v.Mod(t.gain).Key()]
	if !ok {
		return nil
	}
	chains := t.classes[i]
	if i, _ = slices.BinarySearchFunc(chains, v, func(c *chain, v num.Int) int { return c.hi.Cmp(v) }); i == len(chains) {
		return nil
	}
	return chains[i]
}

// inU reports whether v is known to be unbounded. The site may be nil.
func (t *site) inU(v num.Int) bool {
	if !t.has(v) {
		return false
	}
	c := t.chainOf(v)
	return c == nil || !c.good.Less(v)
}

// shape returns a value below which U has nothing, and the defect: how many
// values U lacks that lie above one of their class that it has.
func (t *site) shape() (least, defect num.Int) {
	least = num.Inf()
	if num.Of(len(t.classes)).Less(t.gain) {
		least = t.floor
	}
	for _, chains := range t.classes {
		first := slices.IndexFunc(chains, func(c *chain) bool { return len(c.exits) > 0 })
		if first < 0 {
			least = num.Min(least, chains[len(chains)-1].hi.Add(t.gain))
			continue
		}
		least = num.Min(least, chains[first].lo)
		for _, c := range chains[first:] {
			defect = defect.Add(c.hi.Sub(c.good).Div(t.gain))
		}
	}
	return least, defect
}
