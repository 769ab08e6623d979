package flows

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/counter/pieces"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/solve/ilp"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A scheme is the runs that differ from a given one only in how often they turn
// its cycles. Its variables are the parameters, then the turns of each cycle
// after the first, then the steps by which the final value exceeds the least wanted.
// Every solution of its rows is a run.
type scheme struct {
	sys   *system.System
	rows  []linear.Row
	point []num.Int // the given run
}

// A sum is a linear term with a constant.
type sum struct {
	terms    []linear.Term
	constant num.Int
}

func (v sum) plus(z num.Int) sum { return sum{v.terms, v.constant.Add(z)} }

func (v sum) with(variable int, factor num.Int) sum {
	return sum{append(slices.Clip(v.terms), linear.Term{Index: variable, Factor: factor}), v.constant}
}

func (s *scheme) at(v sum) num.Int { return linear.Value(v.terms, s.point).Add(v.constant) }

func (s *scheme) keep(v sum, within pieces.Interval) {
	if !within.Up.IsInf() {
		s.rows = append(s.rows, linear.AtMost(v.terms, within.Up.Sub(v.constant)))
	}
	if !within.Down.IsInf() {
		s.rows = append(s.rows, linear.AtLeast(v.terms, within.Down.Add(v.constant).Neg()))
	}
}

func (s *scheme) fix(v sum) {
	s.rows = append(s.rows, linear.Exactly(v.terms, linear.Value(v.terms, s.point)))
}

// dodge keeps two values on the side of lo..hi where both are now, and reports whether there is one.
func (s *scheme) dodge(first, last sum, lo, hi num.Int) bool {
	for _, side := range []pieces.Interval{{Down: num.Inf(), Up: lo.Plus(-1)}, {Down: hi.Plus(1).Neg(), Up: num.Inf()}} {
		if side.Has(s.at(first)) && side.Has(s.at(last)) {
			s.keep(first, side)
			s.keep(last, side)
			return true
		}
	}
	return false
}

func newScheme(m *budget.Meter, w *proof.Witness, wanted prog.P) *scheme {
	s, all := &scheme{sys: w.System, point: slices.Clone(w.Valuation)}, legs(w)
	value := sum{constant: w.Root.Counters[0]}
	if len(all) > 0 {
		value.constant = all[0].from
	}
	for _, l := range all {
		m.Alloc(256 * len(l.steps) * len(s.point))
		last := value
		if l.cycle {
			last, s.point = value.with(len(s.point), l.effect), append(s.point, l.times.Plus(-1))
		}
		if l.nested() { // it stays just as it is
			s.fix(value)
			s.fix(sum{}.with(len(s.point)-1, one))
			for i := range w.Valuation {
				s.fix(sum{}.with(i, one))
			}
		} else {
			s.follow(l, value, last)
		}
		value = last.plus(l.effect)
	}
	steps := len(s.point)
	s.point = append(s.point, w.Root.Counters[0].Sub(wanted.Lo).Div(wanted.Step))
	s.fix(value.with(steps, wanted.Step.Neg()))
	s.keep(value, pieces.Interval{Down: num.Inf(), Up: wanted.Hi})
	return s
}

// follow adds the rows for a leg whose first and last turn start at the given values.
func (s *scheme) follow(l leg, first, last sum) {
	for _, step := range l.steps {
		r := &view.Rules(s.sys)[step.Rule]
		guard := pieces.GuardOf(r, s.sys.Params())
		for axis, within := range guard.Within {
			a, b := first, last
			if axis > 0 {
				a, b = a.with(axis-1, one.Neg()), b.with(axis-1, one.Neg())
			}
			s.keep(a, within)
			s.keep(b, within)
			for _, hole := range guard.Holes[axis] {
				if !s.dodge(a, b, hole, hole) {
					s.fix(a) // the turns step over the hole, and go on doing so
				}
			}
		}
		first, last = first.plus(r.Update), last.plus(r.Update)
		if lo, ok := s.sys.Avoided(r.To).Min(); ok {
			if hi, _ := s.sys.Avoided(r.To).Max(); !s.dodge(first, last, lo, hi) {
				s.fix(first)
				s.fix(last)
			}
		}
	}
}

// alike returns values of a parameter that work because a run does, its own among them.
func alike(m *budget.Meter, w *proof.Witness, wanted prog.P, param int) []prog.P {
	s := newScheme(m, w, wanted)
	n, own, x := len(s.point), s.point[param], []linear.Term{count(param)}
	alone := make([]num.Int, n)
	alone[param] = one
	values := []prog.P{s.line(alone, param)}
	extreme := func(goal []linear.Term, variables int, rows []linear.Row, more ...linear.Row) []num.Int {
		point, _ := ilp.Maximise(m, linear.Problem{Variables: variables, Rows: slices.Concat(rows, more)}, goal)
		return point
	}
	cone := slices.Clone(s.rows)
	for i := range cone {
		cone[i].Bound = num.Int{}
	}
	if ray := extreme(linear.Negate(x), n, cone, linear.AtLeast(x, one)); ray != nil {
		// Any run of the scheme can be moved along the ray, so it starts from the least one in the same class.
		least := extreme(linear.Negate(x), n+1, s.rows, linear.Exactly([]linear.Term{x[0], {Index: n, Factor: ray[param]}}, own))
		return append(values, prog.P{Lo: least[param], Hi: num.Inf(), Step: ray[param]})
	}
	for _, near := range [][]num.Int{
		extreme(linear.Negate(x), n, s.rows, linear.AtLeast(x, own.Plus(1))), extreme(x, n, s.rows, linear.AtMost(x, own.Plus(-1))),
	} {
		if near != nil {
			for i := range near {
				near[i] = near[i].Sub(s.point[i])
			}
			values = append(values, s.line(near, param))
		}
	}
	return values
}

// line returns the parameter's values in the solutions that lie a whole number of times the direction from the given run.
func (s *scheme) line(direction []num.Int, param int) prog.P {
	times := pieces.Everything()
	limit := func(slack, rate num.Int) {
		if rate.Sign() > 0 {
			times.Up = num.Min(times.Up, slack.Div(rate))
		} else if rate.Sign() < 0 {
			times.Down = num.Min(times.Down, slack.Div(rate.Neg()))
		}
	}
	for i, v := range s.point {
		limit(v, direction[i].Neg())
	}
	for _, r := range s.rows {
		rate := linear.Value(r.Terms, direction)
		if limit(r.Bound.Sub(linear.Value(r.Terms, s.point)), rate); r.Equal {
			limit(num.Int{}, rate.Neg())
		}
	}
	step := direction[param].Abs()
	if direction[param].Sign() < 0 {
		times.Down, times.Up = times.Up, times.Down
	}
	p, _ := prog.Span(s.point[param].Sub(times.Down.Mul(step)), s.point[param].Add(times.Up.Mul(step)), step)
	return p
}
