package system

import (
	"errors"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/spell"
)

// AvoidedSets returns a copy of what is avoided in q, for any number of counters. Each target has a finite set for each counter.
func (s *System) AvoidedSets(q State) []Target {
	if values := s.avoid[q]; !values.IsEmpty() {
		return []Target{q.In(values)}
	}
	boxes := slices.Clone(s.boxes[q])
	for i := range boxes {
		boxes[i].Values = slices.Clone(boxes[i].Values)
	}
	return boxes
}

// Avoids reports whether c is avoided.
func (s *System) Avoids(c Config) bool {
	return len(c.Counters) == 1 && s.avoid[c.State].Contains(c.Counters[0]) || slices.ContainsFunc(s.boxes[c.State], func(t Target) bool { return t.Contains(c) })
}

func (s *System) settleAvoided(values map[State][]natset.Set, boxes []Target) error {
	malformed := errors.New("avoid takes a state, and a finite set for each counter")
	s.avoid, s.boxes = make(map[State]natset.Set, len(values)), map[State][]Target{}
	for q, sets := range values {
		if s.avoid[q] = natset.Union(nil, sets...); !s.Has(q) || !s.avoid[q].IsFinite() || s.counters > 1 {
			return malformed
		}
	}
	for _, t := range boxes {
		if !s.Has(t.State) || len(t.Values) != s.counters || slices.ContainsFunc(t.Values, func(set natset.Set) bool { return !set.IsFinite() }) {
			return malformed
		}
		s.boxes[t.State] = append(s.boxes[t.State], t)
	}
	return nil
}

// settleInitial checks the initial configurations and, with one counter, joins those of a state.
func (s *System) settleInitial() error {
	values := map[State][]natset.Set{}
	var settled []Initial
	for _, in := range s.initial {
		in, err := s.settleStart(in)
		switch {
		case err != nil:
			return err
		case slices.ContainsFunc(in.Sets, natset.Set.IsEmpty):
		case s.counters > 1:
			settled = append(settled, in)
		case in.Terms != nil:
			settled = append(settled, Initial{State: in.State, Values: in.Set(0), Terms: in.Terms})
		default:
			if values[in.State] == nil {
				settled = append(settled, Initial{State: in.State})
			}
			values[in.State] = append(values[in.State], in.Set(0))
		}
	}
	for i, in := range settled {
		if s.counters == 1 && in.Terms == nil {
			settled[i].Values = natset.Union(nil, values[in.State]...)
		}
	}
	s.initial = settled
	return nil
}

// settleStart checks one item, and gives it Sets and Terms only if it needs them.
func (s *System) settleStart(in Initial) (Initial, error) {
	if in.Values.IsEmpty() && len(in.Sets) == 0 {
		if in.Sets = nil; len(in.Vector) == 0 {
			in.Vector = make([]num.Int, s.counters)
		}
		if err := s.Check(Config{in.State, in.Vector}); err != nil {
			return in, err
		}
	} else if !s.Has(in.State) || max(len(in.Sets), 1) != s.counters {
		return in, fmt.Errorf("a start has a state, and a value or a set for each of the %s", spell.Count(s.counters, "counter"))
	}
	if len(in.Terms) == 0 && in.Sets == nil {
		in.Terms = nil
		return in, nil
	}
	if len(in.Terms) > 0 && len(in.Terms) != s.counters || slices.ContainsFunc(in.Terms, func(t net.Term) bool { return readsCounter(t) || s.checkRuleTerm(t) != nil }) {
		return in, errors.New("a start has a term of the parameters for each counter, or none")
	}
	constant := !slices.ContainsFunc(in.Terms, func(t net.Term) bool { return len(t.Factors()) > 0 })
	out := Initial{State: in.State, Sets: make([]natset.Set, s.counters)}
	for i := range out.Sets {
		if out.Sets[i] = in.Set(i); constant && len(in.Terms) > 0 {
			out.Sets[i] = natset.Shift(nil, out.Sets[i], in.Terms[i].Offset())
		}
		lo, some := out.Sets[i].Min()
		if hi, _ := out.Sets[i].Max(); some && lo.Eq(hi) {
			out.Vector = append(out.Vector, lo)
		}
	}
	if !constant {
		out.Terms = in.Terms
	}
	if len(out.Vector) == s.counters {
		out.Sets = nil
	} else {
		out.Vector = nil
	}
	return out, nil
}
