package lp

import (
	"math"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// Refutation returns, after Solve has returned Infeasible, a sum of rows that is a contradiction.
// It rounds the factors to fractions, and returns nil if that does not give one exactly.
func (s *Solver) Refutation(m *budget.Meter) *linear.Refutation {
	r := &linear.Refutation{Sum: []linear.Term{{Index: s.empty, Factor: num.Of(1)}}}
	if s.empty < 0 {
		r.Sum = s.rounded(m)
	} else if s.rows[s.empty].Bound.Sign() > 0 {
		r.Sum[0].Factor = num.Of(-1)
	}
	if m.Step(len(s.rows) / 4); r.Check(m, s.Problem()) != nil {
		return nil
	}
	return r
}

// rounded returns the ray times a common denominator, or nil if it has no small one.
func (s *Solver) rounded(m *budget.Meter) (sum []linear.Term) {
	m.Step(len(s.ray) / 2)
	scale := 1.0
	for _, y := range s.ray {
		if scale *= denominator(math.Abs(y * scale)); !(math.Abs(y)*scale < 1<<50 && scale < 1<<50) {
			return nil
		}
	}
	for i, y := range s.ray {
		if f := int64(math.Round(y * scale)); f != 0 {
			sum = append(sum, linear.Term{Index: s.lines[i], Factor: num.Of(f)})
		}
	}
	return sum
}

// denominator returns the least that makes x nearly an integer, from its continued fraction.
func denominator(x float64) float64 {
	before, q := 0.0, 1.0
	for rest := x; math.Abs(float64(q*x)-math.Round(q*x)) > 1e-8*q+float64(1e-12*q*x) && q < 1<<24; {
		rest = 1 / (rest - math.Floor(rest))
		before, q = q, float64(math.Floor(rest)*q)+before
	}
	return q
}
