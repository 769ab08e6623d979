package buchi

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A scale divides a common factor out of the updates. The counter only ever has
// values base + n·unit, and each becomes first + n·stride.
type scale struct{ base, unit, first, stride num.Int }

// newScale returns the coarsest scale for some edges. If between is set, it leaves
// room for a parameter between any two values, and below the least unless that is 0.
func newScale(m *budget.Meter, sys *system.System, edges []edge, between bool) scale {
	s := scale{stride: num.Of(1)}
	if sys.Features().Any(system.Machine) {
		return scale{unit: s.stride, stride: s.stride}
	}
	if initial := view.Initial(sys); len(initial) > 0 {
		s.base, _ = initial[0].Values.Min()
	}
	include := func(difference num.Int) {
		m.Step(difference.Words() * (1 + s.unit.Words()))
		s.unit = num.MeteredGCD(m, s.unit, difference.Abs())
	}
	includeAll := func(values natset.Set) {
		for p := range values.Progressions() {
			if include(p.Lo.Sub(s.base)); !p.IsPoint() {
				include(p.Step)
			}
		}
	}
	for _, in := range view.Initial(sys) {
		includeAll(in.Values)
	}
	// Forbidden values must stay in sight, since the loop of a lasso may climb only once it is above them.
	for q := range view.States(sys) {
		includeAll(sys.Avoided(system.State(q)))
	}
	for _, d := range edges {
		include(view.Rules(sys)[d.rule].Update)
		for _, t := range d.tests {
			if t.Op == system.NotEqual && t.Param == "" {
				include(t.Value.Sub(s.base))
			}
		}
	}
	if between {
		s.stride = num.Of(2)
	}
	if !s.stride.Less(s.unit) {
		return scale{unit: num.Of(1), stride: num.Of(1)}
	}
	if s.base = s.base.Mod(s.unit); between && s.base.Sign() > 0 {
		s.first = num.Of(1)
	}
	return s
}

func (s scale) update(by num.Int) num.Int { return by.Div(s.unit).Mul(s.stride) }

// scaled returns what becomes of the least value from v on that the counter can have.
func (s scale) scaled(v num.Int) num.Int {
	return v.Sub(s.base).CeilDiv(s.unit).Mul(s.stride).Add(s.first)
}

// original undoes scaled. A number between two of its results gives one between theirs.
func (s scale) original(v num.Int) num.Int {
	above := v.Sub(s.first).CeilDiv(s.stride).Mul(s.unit).Add(s.base)
	if s.stride.Divides(v.Sub(s.first)) {
		return above
	}
	return above.Plus(-1)
}

func (s scale) set(m *budget.Meter, values natset.Set) natset.Set {
	if s.unit.Is(1) || values.IsEmpty() {
		return values
	}
	var parts []prog.P
	for p := range values.Progressions() {
		part, _ := prog.Span(s.scaled(p.Lo), s.scaled(p.Hi), num.Max(s.update(p.Step), num.Of(1)))
		parts = append(parts, part)
	}
	return natset.From(m, parts...)
}

func (s scale) tests(tests []system.Test) (scaled []system.Test) {
	for _, t := range tests {
		switch {
		case t.Param != "":
		case s.unit.Divides(t.Value.Sub(s.base)):
			t.Value = s.scaled(t.Value)
		case t.Op == system.Equal:
			t = system.Test{Op: system.Less}
		case t.Op.Holds(1):
			t = system.Test{Op: system.AtLeast, Value: s.scaled(t.Value)}
		default:
			t = system.Test{Op: system.Less, Value: s.scaled(t.Value)}
		}
		scaled = append(scaled, t)
	}
	return scaled
}
