package lp

import (
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
)

// An eta is the elimination by which a column becomes the unit vector of a line.
type eta struct {
	line     int
	pivot    float64
	from, to int // its other entries
}

// An inverse is a product of etas.
type inverse struct {
	etas    []eta
	entries []Entry
	updates int // the etas added since it was computed anew
}

func (v *inverse) pushDense(line int, column []float64) {
	from := len(v.entries)
	for i, c := range column {
		if i != line && math.Abs(c) > negligible {
			v.entries = append(v.entries, Entry{i, c})
		}
	}
	v.etas = append(v.etas, eta{line, column[line], from, len(v.entries)})
}

func (v *inverse) pushSparse(line int, column []Entry) {
	e := eta{line: line, from: len(v.entries)}
	for _, c := range column {
		if c.Index == line {
			e.pivot = c.Value
		} else {
			v.entries = append(v.entries, c)
		}
	}
	e.to = len(v.entries)
	v.etas = append(v.etas, e)
}

// forward multiplies a column by the etas from the given one on.
func (v *inverse) forward(m *budget.Meter, x []float64, first int) {
	work := len(v.etas) - first
	for _, e := range v.etas[first:] {
		if x[e.line] == 0 {
			continue
		}
		f := x[e.line] / e.pivot
		x[e.line], work = f, work+e.to-e.from
		for _, c := range v.entries[e.from:e.to] {
			x[c.Index] -= float64(f * c.Value)
		}
	}
	m.Step(work / 12)
}

// backward multiplies a row by the inverse.
func (v *inverse) backward(m *budget.Meter, y []float64) {
	for _, e := range slices.Backward(v.etas) {
		sum := y[e.line]
		for _, c := range v.entries[e.from:e.to] {
			sum -= float64(y[c.Index] * c.Value)
		}
		y[e.line] = 0
		if sum != 0 {
			y[e.line] = sum / e.pivot
		}
	}
	m.Step((2*len(v.etas) + len(v.entries)) / 12)
}

func resized[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

// refactor computes the inverse and the reduced costs from the basis.
func (s *Solver) refactor(m *budget.Meter) {
	lines, all := len(s.lines), s.variables+len(s.lines)
	m.Step(8 + lines/2 + all/8)
	s.values, s.weights, s.ray, s.column = resized(s.values, lines), resized(s.weights, lines), resized(s.ray, lines), resized(s.column, lines)
	s.basic, s.reduced, s.alpha, s.touched = resized(s.basic, all), resized(s.reduced, all), resized(s.alpha, all), s.touched[:0]
	s.inverse, s.stale = inverse{etas: s.inverse.etas[:0], entries: s.inverse.entries[:0]}, false
	s.invert(m)
	for i, j := range s.basis {
		s.basic[j], s.weights[i], s.ray[i] = true, 1, s.cost(j)
	}
	s.inverse.backward(m, s.ray)
	s.combine(m, s.ray)
	for j := range s.reduced {
		s.reduced[j] = max(0, s.cost(j)-s.alpha[j])
	}
}

// A peeling matches the variables of a basis with the lines whose slacks are not in it.
type peeling struct {
	*Solver
	free    []bool  // by line
	inLine  [][]int // by line, the positions in columns
	columns []int   // the variables, or -1 once matched
}

// invert fills the inverse. Columns that are alone in a line come first, and those that have one line
// left come last: neither needs any elimination. A variable that depends on the others leaves the basis.
func (s *Solver) invert(m *budget.Meter) {
	p := peeling{Solver: s, free: slices.Repeat([]bool{true}, len(s.lines)), inLine: make([][]int, len(s.lines))}
	for _, j := range s.basis {
		if j >= s.variables {
			p.free[j-s.variables] = false
		} else {
			p.columns = append(p.columns, j)
		}
	}
	for k, j := range p.columns {
		m.Step(2 + len(s.byColumn[j]))
		for _, e := range s.byColumn[j] {
			if p.free[e.Index] {
				p.inLine[e.Index] = append(p.inLine[e.Index], k)
			}
		}
	}
	for i := range s.basis {
		s.basis[i] = s.variables + i
	}
	p.peelLines()
	last := p.peelColumns()
	p.eliminate(m)
	for _, line := range slices.Backward(last) {
		s.inverse.pushSparse(line, s.byColumn[s.basis[line]])
	}
}

func (p peeling) match(line, k int) {
	p.basis[line], p.free[line], p.columns[k] = p.columns[k], false, -1
}

func (p peeling) peelLines() {
	count, todo := make([]int, len(p.free)), []int(nil)
	for i, in := range p.inLine {
		if count[i] = len(in); count[i] == 1 {
			todo = append(todo, i)
		}
	}
	for ; len(todo) > 0; todo = todo[1:] {
		if line := todo[0]; count[line] == 1 {
			p.match(line, p.inLine[line][slices.IndexFunc(p.inLine[line], func(k int) bool { return p.columns[k] >= 0 })])
			p.inverse.pushSparse(line, p.byColumn[p.basis[line]])
			for _, e := range p.byColumn[p.basis[line]] {
				if count[e.Index]--; count[e.Index] == 1 {
					todo = append(todo, e.Index)
				}
			}
		}
	}
}

func (p peeling) peelColumns() (lines []int) {
	count, todo := make([]int, len(p.columns)), []int(nil)
	for i, in := range p.inLine {
		for _, k := range in {
			if p.free[i] {
				count[k]++
			}
		}
	}
	for k := range count {
		todo = append(todo, k)
	}
	for ; len(todo) > 0; todo = todo[1:] {
		if k := todo[0]; count[k] == 1 && p.columns[k] >= 0 {
			column := p.byColumn[p.columns[k]]
			line := column[slices.IndexFunc(column, func(e Entry) bool { return p.free[e.Index] })].Index
			p.match(line, k)
			lines = append(lines, line)
			for _, other := range p.inLine[line] {
				if count[other]--; count[other] == 1 {
					todo = append(todo, other)
				}
			}
		}
	}
	return lines
}

// eliminate matches the remaining columns, each with a line in which it is large and few others are.
func (p peeling) eliminate(m *budget.Meter) {
	first := len(p.inverse.etas)
	for k, j := range p.columns {
		if j < 0 {
			continue
		}
		m.Step(len(p.free) / 8)
		p.scatter(j)
		p.inverse.forward(m, p.column, first)
		best, score := -1, 0.0
		for i, c := range p.column {
			if c != 0 && p.free[i] && math.Abs(c) > leastPivot {
				if merit := math.Abs(c) / float64(4+min(len(p.inLine[i]), 36)); merit > score {
					best, score = i, merit
				}
			}
		}
		if best >= 0 {
			p.match(best, k)
			p.inverse.pushDense(best, p.column)
		}
	}
}
