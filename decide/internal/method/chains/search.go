package chains

import (
	"maps"
	"slices"

	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// An objective is the part of U at one state: values from least on, outside
// some residue classes modulo the modulus, and outside defect many others.
type objective struct {
	state                  system.State
	least, modulus, defect num.Int
	classes                int
}

// A search looks for primitive runs into U, pruned for one objective as in Appendix H.
//
// A primitive run that meets the objective can be cut to a path that visits no
// state more than classes + 2 times, and ends no lower, in the same class or a
// trivial one (Proposition 10). Only so many values are stopped on that path by
// a guard or end in the defect. So a value can be dropped once perClass higher
// ones of its class have been seen, or perClass × (classes + 1) higher ones in all.
type search struct {
	*problem
	objective
	// need is the least value from which each state might meet the objective.
	need            map[system.State]num.Int
	perClass, inAll int
	capped          bool // the widths are below what the argument needs
	seen            map[system.State]*frontier
}

// A frontier is the values of a state that are kept, highest first.
type frontier struct {
	all     []num.Int // nil while there are too few classes for it to matter
	byClass map[num.Key][]num.Int
}

func (p *problem) newSearch(o objective, width int) *search {
	s := &search{problem: p, objective: o, seen: map[system.State]*frontier{}}
	s.findNeeds()
	stopped := o.defect
	for q := range s.need {
		if p.interior(q) && p.Cyclic(p.Component(q)) {
			stopped = stopped.Add(num.Of(p.guards.assumed[q]).Mul(num.Of(o.classes + 2)))
		} else if p.interior(q) || q == o.state {
			stopped = stopped.Plus(p.guards.assumed[q])
		}
	}
	s.perClass, s.capped = stopped.Plus(1).Clamp(width), !stopped.Less(num.Of(width))
	s.inAll = s.perClass * (o.classes + 1)
	return s
}

// findNeeds goes back from the objective. A primitive run gains nothing from a
// cycle, so paths of fewer steps than there are states tell what it needs.
func (s *search) findNeeds() {
	s.need = map[system.State]num.Int{s.state: s.least}
	layer := []system.State{s.state}
	for round := 0; len(layer) > 0 && round <= len(s.need); round++ {
		var next []system.State
		for _, q := range layer {
			for _, i := range s.Into(q) {
				s.meter.Step(3)
				r := &s.Rules[i]
				need := num.Max(s.need[q].Sub(r.Update), num.Int{})
				if old, ok := s.need[r.Left]; ok && !need.Less(old) {
					continue
				}
				s.need[r.Left] = need
				if s.interior(r.Left) {
					next = append(next, r.Left)
				}
			}
		}
		slices.Sort(next)
		layer = slices.Compact(next)
	}
}

// fromTop returns a run into U from the highest of the values that has one, or nil.
// If any has one, so has one of the inAll highest.
func (s *search) fromTop(q system.State, values prog.P) *trail {
	need, ok := s.need[q]
	if !ok {
		return nil
	}
	for v, tried := values.Hi, 0; !v.Less(num.Max(need, values.Lo)); v = v.Sub(values.Step) {
		if s.meter.Step(2); s.Sys.Avoided(q).Contains(v) {
			s.guards.meet(s.meter, q, anyRule, v)
			continue
		}
		if tried++; tried > s.inAll {
			s.incomplete = s.incomplete || s.capped
			break
		}
		if end := s.from(&trail{state: q, value: v}); end != nil {
			clear(s.seen) // what it passed has not failed
			return end
		}
	}
	return nil
}

// from searches breadth first, and does not go on from Conf₊, whose members have searches of their own.
func (s *search) from(start *trail) *trail {
	if s.wins(start) {
		return start
	}
	if !s.admit(start) {
		return nil
	}
	for queue := []*trail{start}; len(queue) > 0; queue = queue[1:] {
		t := queue[0]
		if s.dominated(t) {
			continue
		}
		for _, i := range s.Uses(t.state) {
			s.meter.Step(6)
			r := &s.Rules[i]
			if !s.inCone[r.To] {
				continue
			}
			next := &trail{r.To, t.value.Add(r.Update), i, t}
			switch {
			case next.value.Sign() < 0:
			case len(r.Tests) > 0 && !r.Guard().Admits(t.value):
				s.guards.meet(s.meter, r.To, i, next.value)
			case s.Sys.Avoided(r.To).Contains(next.value):
				s.guards.meet(s.meter, r.To, anyRule, next.value)
			case s.wins(next):
				return next
			case !s.sites[r.To].has(next.value) && s.admit(next):
				queue = append(queue, next)
			}
		}
	}
	return nil
}

func rank(values []num.Int, v num.Int) (int, bool) {
	return slices.BinarySearchFunc(values, v, descending)
}

func descending(a, b num.Int) int { return b.Cmp(a) }

// dominated reports whether enough higher values than t's have been seen.
func (s *search) dominated(t *trail) bool {
	f := s.seen[t.state]
	inClass, _ := rank(f.byClass[t.value.Mod(s.modulus).Key()], t.value)
	return s.outranked(f, inClass, t.value)
}

// outranked is dominated for a value whose rank in its class is known.
func (s *search) outranked(f *frontier, inClass int, v num.Int) bool {
	inAll, _ := rank(f.all, v)
	dominated := inClass >= s.perClass || inAll >= s.inAll
	s.incomplete = s.incomplete || dominated && s.capped
	return dominated
}

// admit records t's value, and reports whether it is new and worth following.
func (s *search) admit(t *trail) bool {
	if need, ok := s.need[t.state]; !ok || t.value.Less(need) {
		return false
	}
	if s.seen[t.state] == nil {
		s.seen[t.state] = &frontier{byClass: map[num.Key][]num.Int{}}
	}
	f, residue := s.seen[t.state], t.value.Mod(s.modulus).Key()
	at, known := rank(f.byClass[residue], t.value)
	if s.meter.Step(12); known || s.outranked(f, at, t.value) {
		return false
	}
	s.meter.Alloc(128 + len(f.all)/2)
	class := slices.Insert(f.byClass[residue], at, t.value)
	f.byClass[residue] = class[:min(len(class), s.perClass)]
	switch {
	case f.all != nil:
		at, _ = rank(f.all, t.value)
		f.all = slices.Insert(f.all, at, t.value)
		if len(class) > s.perClass {
			at, _ = rank(f.all, class[s.perClass])
			f.all = slices.Delete(f.all, at, at+1)
		}
	case len(f.byClass) > s.classes+1:
		f.all = slices.Concat(slices.Collect(maps.Values(f.byClass))...)
		slices.SortFunc(f.all, descending)
	}
	return true
}
