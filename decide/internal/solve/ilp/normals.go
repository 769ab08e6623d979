package ilp

import (
	"math"

	"github.com/bva-lang/bva/decide/num"
)

// span reports whether the boxes bound all d variables. It takes their rank modulo a prime, which can only err towards no.
func (s *solver) span(rows []row, boxes []box, d int) bool {
	const prime = 1<<31 - 1
	echelon, rank := make([][]int64, d), 0
	for _, b := range boxes {
		s.m.Step(d * (2 + d/16))
		v := make([]int64, d)
		for j, x := range rows[b.low].a {
			v[j] = int64(x.Mod(num.Of(prime)).Clamp(prime))
		}
		for j, w := range echelon {
			f := v[j]
			if f == 0 {
				continue
			}
			if w == nil {
				echelon[j] = v
				rank++
				break
			}
			for k := j; k < d; k++ {
				v[k] = (v[k]*w[j] - w[k]*f) % prime
			}
		}
	}
	return rank == d
}

// findNormals orthogonalises the columns without fractions.
func (e *sphere) findNormals() {
	scale := one
	for _, width := range e.widths {
		scale = num.MeteredLCM(e.m, scale, width.Mul(width))
	}
	e.normals = e.matrix(len(e.q), len(e.widths))
	dets := vector{one}
	for k, normal := range e.normals {
		for i, width := range e.widths {
			normal[i] = e.columns[k][i].Mul(scale.Div(width.Mul(width)))
		}
		for j, earlier := range e.normals[:k] {
			e.cross(normal, dets[j+1], e.dot(earlier, e.columns[k]), earlier, dets[j])
		}
		dets = append(dets, e.dot(normal, e.columns[k]))
		// The normal's product with its column is its length times that of the Gram-Schmidt vector.
		norm := e.measureOf(k, dets[k+1])
		norm.size /= e.length[k]
		e.norms = append(e.norms, norm)
	}
}

// close shows exactly that variable k can neither have its value nor go beyond it in the given direction.
func (e *sphere) close(k, direction int, c slice) (*proof, bool) {
	d, n := len(e.q), len(e.widths)
	top := math.MinInt
	for j := k; j < d; j++ {
		_, shift := math.Frexp(e.along[j] / e.norms[j].size)
		_, size := math.Frexp(e.along[j])
		top = max(top, e.norms[j].shift-shift+size)
	}
	_, size := math.Frexp(math.Sqrt(inner(e.along[k:], e.along[k:])))
	factors := make(vector, n) // of the low rows: a multiple of -w, and exactly orthogonal to the free columns
	for j := k; j < d; j++ {
		e.addTimes(factors, ldexp(-e.along[j]/e.norms[j].size, top-size+30-e.norms[j].shift), e.normals[j])
	}
	var total num.Int
	parts := make([]part, 0, n+d-k)
	for i, f := range factors {
		r := e.sys.rows[i]
		if negative(f) {
			r = e.sys.rows[n+i]
		}
		total, parts = total.Add(f.Abs().Mul(r.c)), append(parts, part{f.Abs(), r.why})
	}
	e.m.Step(6 * n)
	for j := k; j < d; j++ {
		f := e.dot(factors, e.columns[j])
		total = total.Add(f.Mul(e.y[j]))
		switch {
		case j > k:
			parts = append(parts, part{f.Neg(), e.fixed[j]})
		case f.Sign() == direction:
			return nil, false
		case direction > 0:
			parts = append(parts, part{f.Abs(), c.atLeast})
		default:
			parts = append(parts, part{f.Abs(), c.atMost})
		}
	}
	if !negative(total) {
		return nil, false
	}
	return e.leaf(parts...), true
}
