package ilp

import (
	"math"

	"github.com/bva-lang/bva/decide/num"
)

// A measure says that a row's slack counts in units of size·2^shift.
type measure struct {
	row   int
	size  float64
	shift int
}

func (s *solver) measureOf(row int, size num.Int) measure {
	f, e := s.scratch.frexp(size)
	f, shift := math.Frexp(f)
	return measure{row, f, e + shift}
}

// A lattice is the columns of a basis from some index on, under the norm that
// the measures give. The columns are exact. Their Gram-Schmidt vectors are in
// floating point, and each has an exponent of its own, so size is no limit.
type lattice struct {
	*basis
	from     int
	measures []measure
	exponent []int       // column k is scaled down by 2^exponent[k]
	q        [][]float64 // the Gram-Schmidt vectors, of length 1
	r        [][]float64 // column k is the sum of r[k][j]·q[j], for j ≤ k
	shifts   []int       // scratch
}

const (
	lovász = 0.99       // a column moves forward if that shrinks a squared length below this part
	noise  = 1.0 / 1e11 // a smaller part of a column is not told from rounding error
)

// reduce runs the algorithm of Lenstra, Lenstra and Lovász. A column may also
// move forward to any of the first depth places, which is slower and stronger.
func (b *basis) reduce(from int, measures []measure, depth int) *lattice {
	n := len(b.columns) - from
	l := &lattice{basis: b, from: from, measures: measures, exponent: make([]int, n), shifts: make([]int, len(measures))}
	b.m.Alloc(8 * n * (n + len(measures)))
	bits := 0
	for k := range n {
		l.q, l.r = append(l.q, make([]float64, len(measures))), append(l.r, make([]float64, n))
		bits = max(bits, b.columns[from+k].bits())
	}
	for _, m := range measures {
		bits = max(bits, m.shift)
	}
	// Exact arithmetic would need fewer moves than this. The limit only keeps rounding errors from cycling.
	moves := 200 * n * n * (bits + 8)
	l.run(0, &moves)
	if depth > 0 {
		l.run(depth, &moves)
	}
	return l
}

func (l *lattice) run(depth int, moves *int) {
	for k := 0; k < len(l.q); {
		l.shorten(k)
		to, rest := k, l.r[k][k]*l.r[k][k]
		for j := k - 1; j >= 0 && *moves > 0 && (depth > 0 || to == j+1); j-- {
			rest += l.r[k][j] * l.r[k][j]
			if (to == j+1 || j < depth || k-j <= depth) && math.Ldexp(rest, 2*(l.exponent[k]-l.exponent[j])) < lovász*l.r[j][j]*l.r[j][j] {
				to = j
			}
		}
		if to == k {
			k++
			continue
		}
		for *moves--; k > to; k-- {
			l.swap(l.from+k, l.from+k-1)
		}
	}
}

// orthogonalise computes the Gram-Schmidt vector of column k from its exact entries.
func (l *lattice) orthogonalise(k int) {
	v, column, top := l.q[k], l.columns[l.from+k], math.MinInt32
	for i, m := range l.measures {
		f, e := l.scratch.frexp(column[m.row])
		v[i], l.shifts[i] = f/m.size, e-m.shift
		if f != 0 {
			top = max(top, column[m.row].BitLen()-m.shift)
		}
	}
	for i, e := range l.shifts {
		if e -= top; e > -1000 && e < 1000 {
			v[i] *= math.Float64frombits(uint64(1023+e) << 52)
		} else {
			v[i] = 0
		}
	}
	l.exponent[k] = top
	for j, q := range l.q[:k] {
		r := inner(v, q)
		l.r[k][j] = r
		for i, x := range q[:len(v)] {
			v[i] -= r * x
		}
	}
	length := max(math.Sqrt(inner(v, v)), 1e-100)
	l.r[k][k] = length
	for i := range v {
		v[i] /= length
	}
	l.m.Step(4 + len(v)*(16+k)/32)
}

func inner(v, w []float64) (sum float64) {
	for i, x := range w[:len(v)] {
		sum += v[i] * x
	}
	return sum
}

// shorten subtracts from column k the nearest sum of earlier columns. Each round gains some tens of bits.
func (l *lattice) shorten(k int) {
	for least, patience := math.MaxInt, 4; ; {
		l.orthogonalise(k)
		if l.exponent[k] < least {
			least, patience = l.exponent[k], 4
		} else if patience--; patience == 0 {
			return
		}
		r, changed := l.r[k], false
		for j := k - 1; j >= 0; j-- {
			gap, mu := l.exponent[k]-l.exponent[j], r[j]/l.r[j][j]
			if math.Abs(r[j]) < noise || math.Abs(math.Ldexp(mu, gap)) <= 0.51 {
				continue
			}
			q := ldexp(mu, gap)
			l.subtract(l.from+k, q, l.from+j)
			f, e := l.scratch.frexp(q)
			f = math.Ldexp(f, e-gap)
			for i, x := range l.r[j][:j+1] {
				r[i] -= f * x
			}
			changed = true
		}
		if !changed {
			return
		}
	}
}

// mu returns how many times column k holds the Gram-Schmidt vector of column j, or 0 where that is not known.
func (l *lattice) mu(k, j int) float64 {
	if mu := math.Ldexp(l.r[k][j]/l.r[j][j], l.exponent[k]-l.exponent[j]); math.Abs(mu) < 1e6 {
		return mu
	}
	return 0
}
