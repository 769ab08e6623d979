package check

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// A Case cuts a region of valuations where Param is At or, without a Param, says how the region's claim is built.
type Case struct {
	Param      string
	At         num.Int
	AsCounters bool
}

// valuations has, for a region, the values of each parameter.
type valuations [][]arith.P

// Cases returns claims that together imply c, one for each case. That of a cut is the zero value.
func (c Claim) Cases(m *budget.Meter, cases []Case) ([]Claim, error) {
	params := c.System.Params()
	if !c.excludes() || len(params) == 0 {
		return nil, errors.New("cases show that no run exists, in a system with parameters")
	}
	open := []valuations{each(params, func(x string) []arith.P { return arith.Read(m, c.System.Range(x)) })}
	claims := make([]Claim, len(cases))
	for i, item := range cases {
		if len(open) == 0 {
			return nil, errors.New("there are more cases than regions")
		}
		r := open[len(open)-1]
		if open = open[:len(open)-1]; item.Param == "" {
			var err error
			if claims[i], err = c.within(m, r, item.AsCounters); err != nil {
				return nil, err
			}
			continue
		}
		j := slices.Index(params, item.Param)
		if j < 0 || item.At.IsInf() {
			return nil, errors.New("a cut has a parameter and an integer")
		}
		below, above := r.clipped(m, j, num.Int{}, item.At.Plus(-1)), r.clipped(m, j, item.At, num.Inf())
		if below[j] == nil || above[j] == nil {
			return nil, errors.New("a cut has values on both sides")
		}
		open = append(open, above, below)
	}
	if len(open) > 0 {
		return nil, errors.New("some valuations have no case")
	}
	return claims, nil
}

func (r valuations) clipped(m *budget.Meter, j int, lo, hi num.Int) valuations {
	m.Alloc(24*len(r) + arith.Bytes*len(r[j]))
	part := slices.Clone(r)
	part[j] = nil
	for _, p := range r[j] {
		if p, some := p.Clip(lo, hi); some {
			part[j] = append(part[j], p)
		}
	}
	return part
}

// within returns a claim that implies c for the valuations of a region.
func (c Claim) within(m *budget.Meter, r valuations, asCounters bool) (_ Claim, err error) {
	m.Alloc(512 * (len(view.States(c.System)) + len(view.Rules(c.System))))
	var free valuations
	values, terms := map[string]num.Int{}, make([]net.Term, len(r))
	for j, x := range c.System.Params() {
		if len(r[j]) == 1 && r[j][0].IsPoint() {
			values[x], terms[j] = r[j][0].Lo, net.Constant(r[j][0].Lo)
		} else {
			terms[j], free = net.Tokens(system.Param(len(free))), append(free, r[j])
		}
	}
	if c.From, c.Property = nil, c.Property.Bind(key.Key{}, values); c.Condition != nil {
		c.Condition = c.Condition.Substitute(replacing(func(j int) net.Term { return terms[j] }))
	}
	switch c.System, err = c.System.Bind(values); {
	case err != nil:
		return c, err
	case asCounters && free != nil:
		return c.asCounters(m, free)
	}
	switch c = c.aimed(m); {
	case free == nil:
	case c.System.Features().Any(system.SeveralCounters|system.ParameterTerms) || c.Condition != nil:
		err = errors.New("parameters that are not counters must be in the tests of one counter alone")
	case c.System.Features().Any(system.Branching):
		c.System, err = loosened(m, c.System, free)
	default:
		c.System, err = c.testingRanges(m, free)
	}
	return c, err
}

// aimed returns the claim with targets in place of its condition, if that reads only states and the one counter.
func (c Claim) aimed(m *budget.Meter) Claim {
	if c.Condition == nil || c.System.Counters() > 1 || !c.System.Has(0) {
		return c
	}
	targets, readsParam := []system.Target{{Values: make([]natset.Set, 1)}}, false
	for q := range view.States(c.System) {
		there := c.Condition.Substitute(func(v net.Place) net.Term {
			m.Step(4)
			if state, isState := system.StateOf(v); isState {
				return net.Constant(num.Of(bit(int(state) == q)))
			}
			readsParam = readsParam || v != 0
			return net.Tokens(v)
		})
		if readsParam {
			return c
		}
		arith.Meeting(m, arith.P{Hi: num.Inf(), Step: one}, there, false, func(p arith.P) bool {
			m.Alloc(256)
			targets = append(targets, system.Target{State: system.State(q), Values: []natset.Set{natset.Span(p.Lo, p.Hi, p.Step)}})
			return true
		})
	}
	c.Condition, c.Targets = nil, targets[bit(len(targets) > 1):]
	return c
}
