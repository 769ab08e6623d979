package chains

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// A trail is a run, held from its end.
type trail struct {
	state  system.State
	value  num.Int
	rule   int
	before *trail
}

// rules returns the run's rules in order, and its first configuration.
func (t *trail) rules() (rules []int, start *trail) {
	for ; t.before != nil; t = t.before {
		rules = append(rules, t.rule)
	}
	slices.Reverse(rules)
	return rules, t
}

// A cycle is a closed walk that gains, and keeps the counter natural from floor on.
type cycle struct {
	rules       []int
	gain, floor num.Int
}

// findCycles gives each state of a component, if it has one, the closed walk
// that gains, has at most as many steps as the component has states, and dips least.
// The paper asks for the best simple cycle, which is NP-hard to find; this one
// dips no more than that, which is all that the proofs use.
func (s *solver) findCycles(m *budget.Meter, component int) {
	var ample num.Int // no walk that short dips further
	for _, i := range s.IntoAll(s.Members(component)) {
		ample = num.Max(ample, s.Rules[i].Update.Neg().Mul(num.Of(len(s.Members(component)))))
	}
	for _, q := range s.Members(component) {
		best, settled := s.gainFrom(m, q, ample)
		if settled {
			return // nothing gains anywhere in the component
		}
		for lo, try := (num.Int{}), 0; best != nil && lo.Less(best.floor); try++ {
			// The first cycle found is often the best, so every other try checks that.
			start := best.floor.Plus(-1)
			if try%2 == 1 {
				start = start.Add(lo).Div(num.Of(2))
			}
			if c, _ := s.gainFrom(m, q, start); c != nil {
				best = c
			} else {
				lo = start.Plus(1)
			}
		}
		s.cycles[q] = best
	}
}

// gainFrom looks for a short closed walk that gains from q(start), ignoring
// disequalities. It reports whether the largest values settled without one.
func (s *solver) gainFrom(m *budget.Meter, q system.State, start num.Int) (c *cycle, settled bool) {
	layer := []*trail{{state: q, value: start}}
	best := map[system.State]*trail{q: layer[0]}
	for range s.Members(s.Component(q)) {
		var next []*trail
		for _, t := range layer {
			for _, i := range s.Uses(t.state) {
				m.Step(3)
				r := &s.Rules[i]
				v, old := t.value.Add(r.Update), best[r.To]
				if s.Component(r.To) != s.Component(q) || v.Sign() < 0 || old != nil && !old.value.Less(v) {
					continue
				}
				best[r.To] = (&trail{r.To, v, i, t})
				if r.To == q {
					return cycleOf(best[q], start), false
				}
				next = append(next, best[r.To])
			}
		}
		if layer = slices.DeleteFunc(next, func(t *trail) bool { return best[t.state] != t }); len(layer) == 0 {
			return nil, true
		}
	}
	return nil, false
}

func cycleOf(end *trail, start num.Int) *cycle {
	c := &cycle{gain: end.value.Sub(start)}
	c.rules, _ = end.rules()
	for t := end; t != nil; t = t.before {
		c.floor = num.Max(c.floor, start.Sub(t.value))
	}
	return c
}
