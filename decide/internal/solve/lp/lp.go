// Package lp solves large sparse linear problems over the nonnegative rationals, in floating point.
//
// It is the dual simplex method, with the inverse of the basis kept as a product of elementary
// matrices. It makes the sum of the variables small, and goes on from its last basis when rows
// or bounds change. Its points only guide a search. Its refutations are checked exactly.
package lp

import (
	"math"
	"math/big"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// Tolerance is how far a point may miss a row.
const Tolerance = 1e-6

// preciseBits is the size of the largest number beside which Tolerance still tells integers apart.
const preciseBits = 28

// An Entry is a value for the variable, or the row, with an index.
type Entry struct {
	Index int
	Value float64
}

// A Solver holds a problem. One that was stopped through its meter must not be used again.
//
// Rows without terms have no line. The variables are followed by one slack for each line.
type Solver struct {
	variables int
	rows      []linear.Row
	lines     []int     // the row of each line
	byLine    [][]Entry // over variables
	byColumn  [][]Entry // over lines
	factorBit []int     // the most bits of a factor in the rows up to each
	shift     int       // the bounds are divided by 2^shift

	basis   []int // the variable that each line gives
	basic   []bool
	inverse inverse
	stale   bool      // whether the inverse and the reduced costs must be computed anew
	values  []float64 // of the basis
	reduced []float64
	weights []float64

	ray, column, alpha []float64
	touched            []int
	empty              int // a row without terms that fails, or -1
}

// New returns a solver for a problem.
func New(m *budget.Meter, p linear.Problem) *Solver {
	m.Alloc(64 * p.Variables)
	s := &Solver{variables: p.Variables, byColumn: make([][]Entry, p.Variables), stale: true}
	for _, r := range p.Rows {
		s.Push(m, r)
	}
	return s
}

// Problem returns the problem as it stands. Its rows are the solver's own.
func (s *Solver) Problem() linear.Problem {
	return linear.Problem{Variables: s.variables, Rows: s.rows}
}

// Push adds a row, in which no variable occurs twice.
func (s *Solver) Push(m *budget.Meter, r linear.Row) {
	m.Alloc(128 + 32*len(r.Terms))
	bits := 0
	if len(s.rows) > 0 {
		bits = s.factorBit[len(s.rows)-1]
	}
	line := make([]Entry, len(r.Terms))
	for i, t := range r.Terms {
		line[i], bits = Entry{t.Index, Float(t.Factor)}, max(bits, t.Factor.BitLen())
		s.byColumn[t.Index] = append(s.byColumn[t.Index], Entry{len(s.lines), line[i].Value})
	}
	if len(line) > 0 {
		s.basis, s.stale = append(s.basis, s.variables+len(s.lines)), true
		s.lines, s.byLine = append(s.lines, len(s.rows)), append(s.byLine, line)
	}
	s.rows, s.factorBit = append(s.rows, r), append(s.factorBit, bits)
}

// SetBound changes the bound of a row.
func (s *Solver) SetBound(row int, bound num.Int) { s.rows[row].Bound = bound }

// A Mark is a number of rows, and a basis for them.
type Mark struct {
	rows  int
	basis []int
}

// Mark returns what Restore needs to come back here.
func (s *Solver) Mark() Mark { return Mark{len(s.rows), slices.Clone(s.basis)} }

// Restore takes back the rows that were pushed since a mark.
func (s *Solver) Restore(k Mark) {
	for _, line := range s.byLine[len(k.basis):] {
		for _, e := range line {
			s.byColumn[e.Index] = s.byColumn[e.Index][:len(s.byColumn[e.Index])-1]
		}
	}
	s.rows, s.factorBit, s.lines, s.byLine = s.rows[:k.rows], s.factorBit[:k.rows], s.lines[:len(k.basis)], s.byLine[:len(k.basis)]
	s.basis, s.stale = append(s.basis[:0], k.basis...), true
}

// Point returns the variables that are not 0 after Solve has returned Feasible, in order.
// It fails if the problem's numbers are too large for the point to mean much.
func (s *Solver) Point() (point []Entry, ok bool) {
	for i, j := range s.basis {
		if j < s.variables && s.values[i] > Tolerance {
			point = append(point, Entry{j, s.values[i]})
		}
	}
	slices.SortFunc(point, func(a, b Entry) int { return a.Index - b.Index })
	huge := func(e Entry) bool { return e.Value > 1<<preciseBits }
	return point, s.shift == 0 && !slices.ContainsFunc(point, huge) && (len(s.rows) == 0 || s.factorBit[len(s.rows)-1] <= preciseBits)
}

// Float returns about n, but no more than 2^100 in size.
func Float(n num.Int) float64 {
	if small, ok := n.Int(); ok {
		return float64(small)
	} else if n.BitLen() > 100 {
		return math.Ldexp(float64(n.Sign()), 100)
	}
	f, _ := new(big.Float).SetInt(n.Big()).Float64()
	return f
}

// load computes the values of the basis from the bounds.
func (s *Solver) load(m *budget.Meter) {
	m.Step(1 + len(s.rows)/4)
	s.shift, s.empty = 0, -1
	for i, r := range s.rows {
		if len(r.Terms) > 0 {
			s.shift = max(s.shift, r.Bound.BitLen()-preciseBits)
		} else if !r.Holds(nil) {
			s.empty = i
		}
	}
	for i, row := range s.lines {
		if bound := s.rows[row].Bound; s.shift == 0 {
			s.values[i] = Float(bound)
		} else {
			s.values[i] = math.Ldexp(Float(bound.Lsh(preciseBits).Div(num.Of(1).Lsh(s.shift))), -preciseBits)
		}
	}
	s.inverse.forward(m, s.values, 0)
}
