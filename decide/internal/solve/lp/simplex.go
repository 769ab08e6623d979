package lp

import (
	"math"

	"github.com/bva-lang/bva/decide/budget"
)

// A Status is what Solve came to believe.
type Status uint8

// The statuses.
const (
	Stuck Status = iota
	Feasible
	Infeasible
)

const (
	negligible = 1e-11
	leastPivot = 1e-7
	// refresh is the number of pivots after which the inverse is computed anew, to keep it short and accurate.
	refresh = 80
)

// cost is about 1 for a variable. It differs a little between them, so that ties cannot make the method cycle.
func (s *Solver) cost(j int) float64 {
	if j >= s.variables {
		return 0
	}
	return 1 + float64(uint32(j+1)*2654435761>>16)/(1<<26)
}

// fixed reports whether j is the slack of an equation.
func (s *Solver) fixed(j int) bool { return j >= s.variables && s.rows[s.lines[j-s.variables]].Equal }

// Solve looks for a point with a small sum of variables.
func (s *Solver) Solve(m *budget.Meter) Status {
	for pivots := 0; pivots < 1000+20*len(s.lines); pivots++ {
		if renew := s.stale || s.inverse.updates >= refresh; renew || pivots == 0 {
			if renew {
				s.refactor(m)
			}
			if s.load(m); s.empty >= 0 {
				return Infeasible
			}
		}
		line := s.leaving(m)
		if line < 0 {
			return Feasible
		}
		entering := s.entering(m, line)
		if entering < 0 {
			return Infeasible
		}
		s.pivot(m, line, entering)
	}
	return Stuck
}

// leaving returns the line whose variable is furthest out of bounds, for its weight, or -1.
func (s *Solver) leaving(m *budget.Meter) int {
	m.Step(4 + len(s.lines)/4) // for all that a pivot does to each line
	best, score := -1, 0.0
	for i, v := range s.values {
		if (v < -Tolerance || v > Tolerance && s.fixed(s.basis[i])) && v*v > score*s.weights[i] {
			best, score = i, v*v/s.weights[i]
		}
	}
	return best
}

// entering returns the variable that can move the line's towards its bound at the least cost, or -1.
// It leaves in ray the sum of lines that gives this one, signed so that its bound is negative.
func (s *Solver) entering(m *budget.Meter, line int) int {
	clear(s.ray)
	s.ray[line] = -math.Copysign(1, s.values[line])
	s.inverse.backward(m, s.ray)
	s.combine(m, s.ray)
	limit := math.Inf(1)
	eligible := func(j int) bool { return s.alpha[j] < -leastPivot && !s.basic[j] && !s.fixed(j) }
	for _, j := range s.touched {
		if eligible(j) {
			limit = min(limit, (s.reduced[j]+1e-9)/-s.alpha[j])
		}
	}
	best := -1
	for _, j := range s.touched { // of those that nearly tie, the largest pivot is the most accurate
		if eligible(j) && s.reduced[j]/-s.alpha[j] <= limit && (best < 0 || s.alpha[j] < s.alpha[best]) {
			best = j
		}
	}
	return best
}

// combine sets alpha to a sum of lines, and lists in touched where it may not be 0.
func (s *Solver) combine(m *budget.Meter, factors []float64) {
	for _, j := range s.touched {
		s.alpha[j] = 0
	}
	s.touched = s.touched[:0]
	work := 0
	for i, f := range factors {
		if math.Abs(f) < negligible {
			continue
		}
		work += 1 + len(s.byLine[i])
		s.alpha[s.variables+i], s.touched = f, append(s.touched, s.variables+i)
		for _, e := range s.byLine[i] {
			if s.alpha[e.Index] == 0 {
				s.touched = append(s.touched, e.Index)
			}
			// The conversion forbids a fused multiplication, so that every machine takes the same steps.
			if s.alpha[e.Index] += float64(f * e.Value); s.alpha[e.Index] == 0 {
				s.alpha[e.Index] = 1e-100 // it is listed already
			}
		}
	}
	m.Step(work / 3)
}

func (s *Solver) scatter(j int) {
	if clear(s.column); j >= s.variables {
		s.column[j-s.variables] = 1
		return
	}
	for _, e := range s.byColumn[j] {
		s.column[e.Index] = e.Value
	}
}

func (s *Solver) pivot(m *budget.Meter, line, entering int) {
	s.scatter(entering)
	s.inverse.forward(m, s.column, 0)
	pivot := s.column[line]
	if math.Abs(math.Abs(pivot)+s.alpha[entering]) > 1e-5*math.Abs(pivot) || math.IsNaN(pivot) {
		s.stale = true
		if s.inverse.updates > 0 {
			return // the inverse has drifted
		}
	}
	dual, primal, weight := s.reduced[entering]/-s.alpha[entering], s.values[line]/pivot, s.weights[line]/(pivot*pivot)
	for _, j := range s.touched {
		s.reduced[j] = max(0, s.reduced[j]+float64(dual*s.alpha[j]))
	}
	for i, c := range s.column {
		if c != 0 {
			s.values[i], s.weights[i] = s.values[i]-float64(primal*c), max(s.weights[i], c*c*weight)
		}
	}
	s.inverse.pushDense(line, s.column)
	s.inverse.updates++
	s.basic[s.basis[line]], s.basic[entering] = false, true
	s.basis[line], s.values[line], s.weights[line], s.reduced[entering] = entering, primal, max(weight, 1), 0
}
