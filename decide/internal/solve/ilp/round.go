package ilp

import (
	"math"

	"github.com/bva-lang/bva/decide/num"
)

// precision is the number of binary places in the points that are rounded.
const precision = 32

// locate returns a place in the new variables, multiplied by 2^precision.
func (b *basis) locate(p place) vector {
	z := make(vector, len(b.inverse))
	for j, form := range b.inverse {
		z[j] = b.dot(form, p.y).Lsh(precision).Div(p.under)
	}
	return z
}

// mean returns a point near the mean of some places, near enough for the new variables.
func (b *basis) mean(places []place) place {
	bits := 0
	for _, form := range b.inverse {
		bits = max(bits, form.bits())
	}
	bits += 2 * precision
	sum := make(vector, len(b.inverse))
	for _, p := range places {
		for j, x := range p.y {
			if nonzero(x) {
				b.m.Step(6 + x.Words())
				sum[j] = sum[j].Add(x.Lsh(bits).Div(p.under))
			}
		}
	}
	return place{sum, num.Of(len(places)).Lsh(bits)}
}

// round returns integers near the lattice's coordinates of start + 2^e·way, by Babai's method of the nearest plane.
func (l *lattice) round(start, way vector, e int) vector {
	n, whole, scale := len(l.q), one.Lsh(precision), one.Lsh(max(e, -e))
	z, off := make(vector, len(start)), make([]float64, n)
	l.m.Step(n * (12 + n/2 + scale.Words()))
	for j := n - 1; j >= 0; j-- {
		x := start[l.from+j]
		if e >= 0 {
			x = x.Add(way[l.from+j].Mul(scale))
		} else {
			x = x.Add(way[l.from+j].Div(scale))
		}
		fraction, _ := l.scratch.frexp(x.Mod(whole))
		fraction /= 1 << precision
		want := fraction
		for k := j + 1; k < n; k++ {
			want += off[k] * l.mu(k, j)
		}
		step := math.Round(max(-1e9, min(want, 1e9)))
		z[l.from+j], off[j] = x.Div(whole).Add(num.Of(int64(step))), fraction-step
	}
	return z
}

// fits reports whether a point meets the rows that the lattice measures.
func (l *lattice) fits(sys system, z vector) bool {
	for _, m := range l.measures {
		if negative(l.slack(sys.rows[m.row], z)) {
			return false
		}
	}
	return true
}

// approach rounds start + 2^e·way to a solution, with e at most limit and as low as bisection finds.
func (l *lattice) approach(sys system, start, way vector, limit int) (vector, bool) {
	low := min(limit, precision-way.bits()) - 3
	if z := l.round(start, way, low); l.fits(sys, z) {
		return z, true
	}
	best := l.round(start, way, limit)
	if !l.fits(sys, best) {
		return nil, false
	}
	for limit-low > 1 {
		mid := low + (limit-low)/2
		if z := l.round(start, way, mid); l.fits(sys, z) {
			best, limit = z, mid
		} else {
			low = mid
		}
	}
	return best, true
}

// cone returns a solution of a system in which every slack grows along one of the rays.
func (s *solver) cone(sys system, vertex place, rays []vector) result {
	// The rays are added at about equal cost, which gives a direction well inside the cone.
	sizes, largest := make([]int, len(rays)), 0
	for i, ray := range rays {
		if sizes[i] = s.dot(sys.cost.a, ray).BitLen(); sizes[i] == 0 {
			sizes[i] = ray.bits()
		}
		largest = max(largest, sizes[i])
	}
	inward := make(vector, sys.dimension())
	for i, ray := range rays {
		s.addTimes(inward, one.Lsh(largest-sizes[i]), ray)
	}
	measures := make([]measure, len(sys.rows))
	for i, r := range sys.rows {
		measures[i] = s.measureOf(i, s.dot(r.a, inward))
	}
	b := s.newBasis(sys)
	l := b.reduce(0, measures, 0)
	sys = b.system()
	start, way := b.locate(vertex), b.locate(place{inward, one})
	// Rounding moves a point by a bounded amount, so this ends.
	for limit := 0; ; limit = 2*limit + 8 {
		if z, ok := l.approach(sys, start, way, limit); ok {
			return b.lift(result{found: true, point: z})
		}
	}
}
