package turns

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/located"
	"github.com/bva-lang/bva/decide/internal/machine/logic"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

var one, minusOne = num.Of(1), num.Of(-1)

// A piece is a path that is taken so many times.
type piece struct {
	path  []*located.Edge
	times net.Term
}

// A scheme is a run in which some cycles turn an unknown number of times. It is never changed in place.
type scheme struct {
	at     int
	pieces []piece
	// The values at its end, and what it needs to be a run, are over the unknowns. The sample meets those needs.
	values located.Values
	needs  *net.Condition
	sample []num.Int
}

// then returns the scheme after one more edge, whose sample may no longer meet its needs.
func (s scheme) then(e *located.Edge) scheme {
	s.needs = net.And(s.needs, e.Guard.Substitute(s.values.Of))
	s.at, s.values, s.pieces = e.To, s.values.After(e.Update), append(slices.Clip(s.pieces), piece{[]*located.Edge{e}, net.Constant(one)})
	return s
}

// along returns the values before each edge of a path, and last those after it.
func along(v located.Values, path []*located.Edge) []located.Values {
	all := []located.Values{v}
	for i, e := range path {
		all = append(all, all[i].After(e.Update))
	}
	return all
}

func difference(a, b net.Term) net.Term { return net.Sum(a, b.Times(minusOne)) }

// change returns what leads from some values to others, if it is constant.
func change(from, to located.Values) ([]num.Int, bool) {
	step := make([]num.Int, len(from))
	for i := range step {
		d := difference(to[i], from[i])
		if step[i] = d.Offset(); len(d.Factors()) > 0 {
			return nil, false
		}
	}
	return step, true
}

func moved(v located.Values, step []num.Int, times net.Term) located.Values {
	after := make(located.Values, len(v))
	for i := range v {
		after[i] = net.Sum(v[i], times.Times(step[i]))
	}
	return after
}

// turning returns the scheme after any number of turns of a cycle, if its turns all add the same, and something.
func (s scheme) turning(cycle []*located.Edge) (scheme, bool) {
	first := along(s.values, cycle)
	second := along(first[len(cycle)], cycle)
	step, constant := change(first[0], second[0])
	again, _ := change(second[0], second[len(cycle)])
	if !constant || !slices.EqualFunc(step, again, num.Int.Eq) || !slices.ContainsFunc(step, func(z num.Int) bool { return !z.Is(0) }) {
		return s, false
	}
	turns, tests := s.unknown(), make([]*net.Condition, len(cycle))
	for i, e := range cycle {
		here, _ := change(first[i], second[i])
		tests[i] = s.throughout(e.Guard, first[i], here, difference(turns, net.Constant(one)))
	}
	all := net.And(tests...).Substitute(net.Tokens)
	s.needs = net.And(s.needs, net.Or(all, net.Compare(turns, net.Equal, net.Term{})))
	s.values, s.pieces = moved(s.values, step, turns), append(slices.Clip(s.pieces), piece{cycle, turns})
	return s, !located.Never(all)
}

// unknown adds one, which is 0 in the sample.
func (s *scheme) unknown() net.Term {
	s.sample = append(slices.Clip(s.sample), num.Int{})
	return net.Tokens(net.Place(len(s.sample) - 1))
}

// throughout returns a condition under which a guard holds at the first values, and after each of so many steps.
func (s *scheme) throughout(guard *net.Condition, first located.Values, step []num.Int, steps net.Term) *net.Condition {
	now := guard.Substitute(first.Of)
	switch guard.Form() {
	case net.Comparison:
		return net.And(now, guard.Substitute(moved(first, step, steps).Of))
	case net.Remainder:
		t, mod, below := guard.Remainder()
		stride := t.Value(located.At(step)).Sub(t.Offset()).Mod(mod)
		if stride.Is(0) {
			return now
		} else if mod.Less(stride.Lsh(1)) {
			stride = stride.Sub(mod)
		}
		// Either the turns keep to a class that always passes, or they all have one quotient.
		t, shared := t.Substitute(first.Of), num.GCD(stride, mod)
		left := net.Sum(reduced(t, mod), s.unknown().Times(mod.Neg()))
		last := net.Sum(left, steps.Times(stride))
		within := func(r net.Term) *net.Condition {
			return net.And(net.Compare(r, net.AtLeast, net.Term{}), net.Compare(r, net.Less, net.Constant(below)))
		}
		return net.Or(net.Modulo(t, shared, net.Less, below.Sub(mod).Add(shared)), net.And(within(left), within(last)))
	}
	parts := guard.Parts()
	for i, part := range parts {
		parts[i] = s.throughout(part, first, step, steps)
	}
	if guard.Form() == net.All {
		return net.And(parts...)
	}
	return net.Or(parts...)
}

// reduced returns a term that is never negative, and has the same remainders.
func reduced(t net.Term, mod num.Int) net.Term {
	terms := []net.Term{net.Constant(t.Offset().Mod(mod))}
	for _, a := range t.Factors() {
		terms = append(terms, net.Tokens(a.Place).Times(a.Count.Mod(mod)))
	}
	return net.Sum(terms...)
}

// meeting returns the scheme with a sample that meets its needs and a further condition on the unknowns, if one is found in so many steps.
func (s scheme) meeting(m *budget.Meter, steps int64, c *net.Condition) (_ scheme, ok bool) {
	all := net.And(c, s.needs)
	if m.Step(64 + 16*len(s.sample)); all.Holds(located.At(s.sample)) || located.Never(c) {
		return s, !located.Never(c)
	}
	var sample []num.Int
	if m.Try(steps, func() { sample, ok = logic.Solve(m, len(s.sample), all) }) && ok {
		s.sample = sample
		return s, true
	}
	return s, false
}

// exhausting returns the scheme with a sample in which the first unknown is largest, if there is such a one.
func (s scheme) exhausting(m *budget.Meter, steps int64) scheme {
	most := num.Inf()
	if m.Try(steps, func() { most, _ = logic.Maximise(m, len(s.sample), s.needs, net.Tokens(0)) }); !most.IsInf() {
		s, _ = s.meeting(m, steps, net.Compare(net.Tokens(0), net.Equal, net.Constant(most)))
	}
	return s
}

// fixing returns the scheme in which an unknown has its value of the sample.
func (s scheme) fixing(unknown int) scheme {
	sample := s.sample
	with := func(p net.Place) net.Term {
		if int(p) == unknown {
			return net.Constant(sample[p])
		} else if int(p) > unknown {
			p--
		}
		return net.Tokens(p)
	}
	s.needs, s.values, s.pieces = s.needs.Substitute(with), slices.Clone(s.values), slices.Clone(s.pieces)
	for i, t := range s.values {
		s.values[i] = t.Substitute(with)
	}
	for i, p := range s.pieces {
		s.pieces[i].times = p.times.Substitute(with)
	}
	s.sample = slices.Delete(slices.Clone(sample), unknown, unknown+1)
	return s
}

func firing(path []*located.Edge, times num.Int) petri.Firing {
	transitions := make([]int, len(path))
	for i, e := range path {
		transitions[i] = e.Transition
	}
	if block := netgraph.Run(transitions); len(block) > 1 {
		return petri.Firing{Block: block, Times: times}
	} else if !times.IsInf() || len(path) == 1 {
		return petri.Firing{Transition: transitions[0], Times: times.Mul(block[0].Times)}
	}
	return petri.Firing{Block: netgraph.Run(transitions), Times: times}
}

// run returns the firings of the sample. After each cycle comes a pump with as many turns as the ray gives it, if there is a ray.
func (s scheme) run(ray []num.Int) (run []petri.Firing) {
	for _, p := range s.pieces {
		if times := p.times.Value(located.At(s.sample)); times.Sign() > 0 {
			run = append(run, firing(p.path, times))
		}
		if ray != nil && len(p.times.Factors()) > 0 {
			if rate, _ := p.times.Value(located.At(ray)).Int(); rate > 0 {
				run = append(run, firing(slices.Repeat(p.path, rate), num.Inf()))
			}
		}
	}
	return run
}

// mostRate limits how many turns of a cycle make one of a pump.
const mostRate = 64

// ray returns what can be added to the sample any number of times, so that it still meets the needs and the term grows.
// Only cycles with convex tests may turn more. One that chooses the start may only if further turns do no harm, since a run keeps no rate for it.
func (s scheme) ray(m *budget.Meter, steps int64, term net.Term) (ray []num.Int, ok bool) {
	linear := func(t net.Term) net.Term { return difference(t, net.Constant(t.Offset())) }
	var keep func(c *net.Condition) *net.Condition
	keep = func(c *net.Condition) *net.Condition {
		parts := c.Parts()
		switch t, op, _ := c.Comparison(); c.Form() {
		case net.Comparison:
			return net.Compare(t, map[net.Op]net.Op{net.AtMost: net.AtMost, net.Less: net.AtMost, net.AtLeast: net.AtLeast, net.Greater: net.AtLeast}[op], net.Term{})
		case net.Remainder:
			_, mod, _ := c.Remainder()
			return net.Modulo(linear(t), mod, net.Equal, num.Int{})
		case net.Any:
			return keep(parts[slices.IndexFunc(parts, func(part *net.Condition) bool { return part.Holds(located.At(s.sample)) })])
		}
		for i, part := range parts {
			parts[i] = keep(part)
		}
		return net.And(parts...)
	}
	kept := keep(s.needs)
	harmless := func(p piece) bool {
		more := func(v net.Place) num.Int { return p.times.Factor(v) }
		return kept.Holds(more) && linear(term).Value(more).Sign() >= 0
	}
	needs := []*net.Condition{kept, net.Compare(linear(term), net.AtLeast, net.Constant(one))}
	for _, p := range s.pieces {
		most := num.Of(mostRate)
		if slices.ContainsFunc(p.path, func(e *located.Edge) bool { return !convex(e.Guard) || e.Setup && !harmless(p) }) {
			most = num.Int{}
		}
		needs = append(needs, net.Compare(linear(p.times), net.AtMost, net.Constant(most)))
	}
	done := m.Try(steps, func() { ray, ok = logic.Solve(m, len(s.sample), net.And(needs...).Substitute(net.Tokens)) })
	return ray, done && ok
}

func convex(c *net.Condition) bool {
	return !slices.ContainsFunc(c.Conjuncts(), func(part *net.Condition) bool { return part.Form() != net.Comparison })
}
