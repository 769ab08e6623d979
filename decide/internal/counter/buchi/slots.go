package buchi

import (
	"slices"
	"strconv"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// maxPaths limits the paths along which a slot is followed, since each may add a state to the product.
const maxPaths = 256

// slots are the names under which frozen values are tested. A slot that is
// tested only within a few steps of its freeze is followed: the product's states
// hold its distance from the counter. Any other is a parameter.
type slots struct {
	prefix   string         // with which no parameter of the system starts
	choices  int            // the most rules that leave one state
	resets   bool           // whether a rule loses the distance
	followed map[string]int // a number for each such slot
	taken    int            // how many are in use where the translation has got to
}

func newSlots(sys *system.System) slots {
	s, leaving := slots{prefix: "#", followed: map[string]int{}}, make([]int, len(view.States(sys)))
	for _, r := range view.Rules(sys) {
		leaving[r.Left]++
		s.choices = max(s.choices, leaving[r.Left])
	}
	s.resets = sys.Features().Any(system.Resets)
	for _, x := range sys.Params() {
		if len(x) >= len(s.prefix) && x[0] == '#' {
			s.prefix = x + "#"
		}
	}
	return s
}

// slot returns one for a freeze that is not in use.
func (s *slots) slot(m *budget.Meter, freeze *property.Property) string {
	s.taken++
	name := s.prefix + strconv.Itoa(s.taken)
	steps, paths := lifetime(m, freeze.Operands()[0], freeze.Name()), 1
	for ; steps > 1 && steps != forever && !s.resets && paths <= maxPaths; steps-- {
		paths *= s.choices
	}
	if steps <= 0 || steps == 1 && paths <= maxPaths && !s.resets {
		name += "'"
		s.followed[name] = s.taken
	}
	return name
}

// The lifetimes of a register that is never tested, and of one that may be at any time.
const unused, forever = -1, property.MaxDepth + 1

// lifetime returns after how many steps a property last tests a register.
func lifetime(m *budget.Meter, f *property.Property, register string) int {
	switch m.Step(2); {
	case f.Kind() == property.KindCompare && f.Name() == register:
		return 0
	case f.Kind() == property.KindFreeze && f.Name() == register:
		return unused
	}
	steps := unused
	for _, g := range f.Operands() {
		steps = max(steps, lifetime(m, g, register))
	}
	if steps == unused {
		return unused
	}
	switch f.Kind() {
	case property.KindNext:
		return min(steps+1, forever)
	case property.KindEventually, property.KindAlways, property.KindUntil, property.KindRelease:
		return forever
	}
	return steps
}

// A distance is the counter less the value in a followed slot.
type distance struct {
	slot int
	by   num.Int
}

// settle decides an option's tests of followed slots. If they hold it returns
// the other tests, and the distances with those of the slots that the option stores.
func (t *tableau) settle(o option, before []distance) (rest []system.Test, now []distance, ok bool) {
	now = slices.Clone(before)
	for _, n := range o.tests {
		if f := t.formulas[n]; f.register != "" && len(f.follows) > 0 {
			now = append(now, distance{slot: f.follows[0]})
		}
	}
	slices.SortFunc(now, func(a, b distance) int { return a.slot - b.slot })
	for _, n := range o.tests {
		f := t.formulas[n]
		if f.kind != test {
			continue
		}
		if t.meter.Step(1 + len(now)); len(f.follows) == 0 {
			rest = append(rest, f.test)
		} else if i := slices.IndexFunc(now, func(d distance) bool { return d.slot == f.follows[0] }); !f.test.Op.Holds(now[i].by.Sign()) {
			return nil, nil, false
		}
	}
	return rest, now, true
}

// moved returns the distances of some slots after an update.
func moved(before []distance, slots []int, update num.Int) (after []distance) {
	for _, d := range before {
		if _, needed := slices.BinarySearch(slots, d.slot); needed {
			after = append(after, distance{d.slot, d.by.Add(update)})
		}
	}
	return after
}
