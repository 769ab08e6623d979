package ilp

import (
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/num"
)

const (
	sphereFrom  = 8       // the least dimension at which enumerating beats slicing
	sphereWidth = 3       // the widest box that counts as narrow
	sphereDepth = 10      // of the insertions that reduce the basis
	sphereNodes = 1 << 15 // the limit on the tree if there are other rows, which prune nothing
)

// A sphere enumerates the integer points of a system bounded by narrow boxes.
// Scale each box to -½..½, and let w be the part of a point that the variables
// fixed so far determine: the part orthogonal to the columns of the others.
// Hölder's inequality gives |w|² ≤ ½Σ|wᵢ| for a solution. That is stronger than
// lying in the cube's sphere, and w itself gives the factors of the rows that show it.
type sphere struct {
	*lattice
	sys    system    // the low rows of the boxes, the high ones, and the other rows
	widths vector    // of the boxes
	length []float64 // of each Gram-Schmidt vector
	origin []float64 // the point y = 0, in multiples of each Gram-Schmidt vector
	mus    [][]float64

	left   int // nodes
	y      vector
	floats []float64   // y again
	fixed  []*fact     // why each y has its value
	along  []float64   // the coordinates of w along the Gram-Schmidt vectors
	w      [][]float64 // once the variables from each index on are fixed

	// The Gram-Schmidt vectors again, as exact factors of the boxes, with their lengths.
	// While they are nil the search trusts floating point, and can only find solutions.
	normals []vector
	norms   []measure
}

func narrowBoxes(boxes []box) []box {
	return slices.DeleteFunc(boxes, func(b box) bool { return num.Of(sphereWidth).Less(b.width) })
}

// enumerate decides a tidy system without equations. It reports false if the system is not of the right kind.
func (s *solver) enumerate(sys system, boxes []box) (result, bool) {
	boxes = narrowBoxes(boxes)
	d, n := sys.dimension(), len(boxes)
	if d < sphereFrom || n < d || s.limited || s.sphereFailed || !s.span(sys.rows, boxes, d) {
		return result{}, false
	}
	rows, boxed := make([]row, 2*n), make([]bool, len(sys.rows))
	measures, widths := make([]measure, n), make(vector, n)
	for i, b := range boxes {
		rows[i], rows[n+i], measures[i], widths[i] = sys.rows[b.low], sys.rows[b.high], s.measureOf(i, b.width), b.width
		boxed[b.low], boxed[b.high] = true, true
	}
	nodes := math.MaxInt
	for i, r := range sys.rows {
		if !boxed[i] {
			rows, nodes = append(rows, r), sphereNodes
		}
	}
	sys.rows = rows
	b := s.newBasis(sys)
	e := &sphere{lattice: b.reduce(0, measures, sphereDepth), widths: widths, left: nodes}
	e.sys = b.system()
	shift := e.recentre()
	if !e.prepare() {
		s.sphereFailed = true
		return result{}, false
	}
	r, ok := e.level(d-1, shift)
	if ok && !r.found {
		e.findNormals()
		e.left = nodes
		r, ok = e.level(d-1, shift)
	}
	s.sphereFailed = !ok
	return b.lift(r), ok
}

// recentre returns an integer point near the middle of the cube, and sets origin to its place.
func (e *sphere) recentre() vector {
	d := len(e.q)
	y, v := make(vector, d), make([]float64, len(e.widths))
	e.origin = make([]float64, d)
	// Each round gains some tens of bits.
	for last := math.MaxInt; ; {
		twice := make(vector, len(v))
		for i, width := range e.widths {
			twice[i] = e.slack(e.sys.rows[i], y).Mul(two).Sub(width)
		}
		top := twice.bits()
		for i, x := range twice {
			f, shift := e.scratch.frexp(x)
			v[i] = math.Ldexp(f/e.measures[i].size, shift-top-e.measures[i].shift-1)
		}
		e.m.Step(d * (d + len(v)) / 8)
		for j, q := range e.q {
			e.origin[j] = inner(v, q) / e.r[j][j]
		}
		if top >= last {
			for j := range d {
				e.origin[j] = math.Ldexp(e.origin[j], top-e.exponent[j])
			}
			return y
		}
		for j := d - 1; j >= 0; j-- {
			q := ldexp(e.origin[j], top-e.exponent[j])
			f, shift := e.scratch.frexp(q)
			y[j] = y[j].Sub(q)
			for i := range j {
				e.origin[i] -= math.Ldexp(f, shift+e.exponent[j]-top) * e.r[j][i] / e.r[i][i]
			}
		}
		last = top
	}
}

// prepare makes room for the search, and reports whether its numbers suit floating point.
func (e *sphere) prepare() bool {
	d := len(e.q)
	e.y, e.floats, e.fixed, e.along = make(vector, d), make([]float64, d), make([]*fact, d), make([]float64, d)
	for j := range d {
		length, mus := math.Ldexp(e.r[j][j], e.exponent[j]), make([]float64, d)
		if !(length > 1e-3 && length < 1e100 && math.Abs(e.origin[j]) < 1e6) {
			return false
		}
		for k := j + 1; k < d; k++ {
			mus[k] = e.mu(k, j)
		}
		e.length, e.mus = append(e.length, length), append(e.mus, mus)
	}
	for range d + 1 {
		e.w = append(e.w, make([]float64, len(e.widths)))
	}
	return true
}

// level tries the values of variable k, counted from shift[k], nearest to the middle
// first. It reports false if it runs out of nodes or floating point has misled it, which decides nothing.
func (e *sphere) level(k int, shift vector) (result, bool) {
	if e.left--; e.left < 0 {
		return result{}, false
	}
	if k < 0 {
		return e.whole(), true
	}
	middle := -e.origin[k] - inner(e.floats[k+1:], e.mus[k][k+1:])
	next := [2]float64{math.Floor(middle), math.Floor(middle) + 1}
	var sides [2][]slice
	for open := [2]bool{true, true}; open[0] || open[1]; {
		side := 0
		if !open[0] || open[1] && next[1]-middle < middle-next[0] {
			side = 1
		}
		e.floats[k], e.y[k] = next[side], shift[k].Plus(int(next[side]))
		c := slice{atLeast: e.claim(), atMost: e.claim()}
		if e.outside(k, next[side]-middle) {
			open[side] = false
			if e.normals != nil {
				var ok bool
				if c.proof, ok = e.close(k, 2*side-1, c); !ok {
					return result{}, false
				}
			}
		} else {
			if e.normals != nil {
				e.fixed[k] = e.both(c.atLeast, c.atMost)
			}
			r, ok := e.level(k-1, shift)
			if r.found || !ok {
				return r, ok
			}
			c.proof = r.proof
			next[side] += float64(2*side - 1)
		}
		if c.proof != nil {
			sides[side] = append(sides[side], c)
		}
	}
	if sides[0] == nil {
		return result{}, true
	}
	return result{proof: e.join(e.sys.forms[k], shift[k].Plus(int(next[0])), sides[0], sides[1])}, true
}

func (e *sphere) claim() *fact {
	if e.normals == nil {
		return nil
	}
	return e.assume()
}

// outside adds so many times Gram-Schmidt vector k to w, and reports whether w then fails Hölder's test by a clear margin.
func (e *sphere) outside(k int, times float64) bool {
	e.m.Step(1 + len(e.widths)/20)
	e.along[k] = times * e.length[k]
	w, before, along := e.w[k], e.w[k+1], e.along[k]
	var squares, sum float64
	for i, q := range e.q[k] {
		x := before[i] + along*q
		w[i], squares, sum = x, squares+x*x, sum+math.Abs(x)
	}
	return squares > sum*0.5001+1e-6
}

// whole checks a point of which every variable is fixed.
func (e *sphere) whole() result {
	for _, r := range e.sys.rows {
		if !negative(e.slack(r, e.y)) {
			continue
		}
		if e.normals == nil {
			return result{}
		}
		parts := []part{{one, r.why}}
		for j, k := range r.a {
			parts = append(parts, part{k.Neg(), e.fixed[j]})
		}
		return result{proof: e.leaf(parts...)}
	}
	return result{found: true, point: e.y}
}
