package system

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/spell"
)

// Range returns the values that a parameter may have.
func (s *System) Range(param string) natset.Set {
	if values, ok := s.ranges[param]; ok {
		return values
	}
	return natset.Naturals()
}

// Bind returns s with the named parameters replaced by constants. States and
// rules keep their numbers.
func (s *System) Bind(values map[string]num.Int) (*System, error) {
	t := *s
	t.params, t.ranges = nil, maps.Clone(s.ranges)
	for _, name := range slices.Sorted(maps.Keys(values)) {
		switch v := values[name]; {
		case !slices.Contains(s.params, name):
			return nil, fmt.Errorf("%s has no parameter %s", s.name, name)
		case v.Sign() < 0 || v.IsInf():
			return nil, errors.New("a parameter is never negative or infinite")
		case !s.Range(name).Contains(v):
			return nil, fmt.Errorf("%s is outside the range of the parameter %s", v.Compact(), name)
		}
		delete(t.ranges, name)
	}
	terms := make([]net.Term, len(s.params))
	for j, name := range s.params {
		if v, bound := values[name]; bound {
			terms[j] = net.Constant(v)
		} else {
			terms[j], t.params = net.Tokens(Param(len(t.params))), append(t.params, name)
		}
	}
	with := func(v net.Place) net.Term {
		if j, ok := ParamOf(v); ok {
			return terms[j]
		}
		return net.Tokens(v)
	}
	t.rules = slices.Clone(s.rules)
	for i := range t.rules {
		t.bindRule(&t.rules[i], values, with)
	}
	t.initial = s.Initial() //nolint:forbidigo // the copy is changed below
	for _, in := range t.initial {
		for i, term := range in.Terms {
			in.Terms[i] = term.Substitute(with)
		}
	}
	if s.features.Any(ParameterTerms) {
		if err := t.settleInitial(); err != nil {
			return nil, err
		}
	}
	t.features = t.findFeatures()
	return &t, nil
}

func (s *System) bindRule(r *Rule, values map[string]num.Int, with func(net.Place) net.Term) {
	r.Tests, r.Assign = slices.Clone(r.Tests), slices.Clone(r.Assign)
	for j, test := range r.Tests {
		if v, bound := values[test.Param]; bound {
			r.Tests[j] = Test{Op: test.Op, Value: v}
		}
	}
	for j, a := range r.Assign {
		r.Assign[j].Value = a.Value.Substitute(with)
	}
	if r.When != nil {
		r.When = r.When.Substitute(with)
	}
	s.simplify(r)
}

// Valuate is Bind for all the parameters, in order of declaration.
func (s *System) Valuate(valuation []num.Int) (*System, error) {
	if len(valuation) != len(s.params) {
		return nil, fmt.Errorf("%s has %s, not %d", s.name, spell.Count(len(s.params), "parameter"), len(valuation))
	}
	if len(valuation) == 0 {
		return s, nil
	}
	values := make(map[string]num.Int, len(valuation))
	for i, name := range s.params {
		values[name] = valuation[i]
	}
	return s.Bind(values)
}
