package ilp

import (
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/bva-lang/bva/decide/num"
)

var one, two, minusOne = num.Of(1), num.Of(2), num.Of(-1)

type vector []num.Int

func negative(x num.Int) bool { return x.Sign() < 0 }
func nonzero(x num.Int) bool  { return !x.Is(0) }

func (v vector) isZero() bool { return !slices.ContainsFunc(v, nonzero) }

func (v vector) negated() vector { return v.times(minusOne) }

func (v vector) times(k num.Int) vector {
	w := make(vector, len(v))
	for i, x := range v {
		w[i] = x.Mul(k)
	}
	return w
}

// bits returns the length of the longest entry.
func (v vector) bits() (n int) {
	for _, x := range v {
		n = max(n, x.BitLen())
	}
	return n
}

// nearest returns the integer nearest to x / y.
func nearest(x, y num.Int) num.Int {
	if y.Sign() < 0 {
		x, y = x.Neg(), y.Neg()
	}
	return x.Add(x).Add(y).Div(y.Add(y))
}

// frexp returns f and e such that x is about f·2^e, and f is at most 2^64 in size.
func (w *scratch) frexp(x num.Int) (f float64, e int) {
	if n, ok := x.Int(); ok {
		return float64(n), 0
	}
	words := x.Into(&w.x).Bits()
	const wordBits = 32 << (^big.Word(0) >> 63)
	e = x.BitLen() - 64
	for i := max(0, len(words)-3); i < len(words); i++ {
		f += math.Ldexp(float64(words[i]), i*wordBits-e)
	}
	return f * float64(x.Sign()), e
}

// ldexp returns an integer near f·2^e, for a finite f.
func ldexp(f float64, e int) num.Int {
	f, shift := math.Frexp(f)
	if e += shift; e <= 53 {
		return num.Of(int64(math.Round(math.Ldexp(f, e))))
	}
	return num.Of(int64(math.Ldexp(f, 53))).Lsh(e - 53)
}

// scratch holds the intermediate values of arithmetic, so that only results are allocated.
type scratch struct{ x, y, p, q, r big.Int }

// short returns x, and whether sums of two products of such numbers fit a word.
func short(x num.Int) (int64, bool) {
	n, ok := x.Int()
	return int64(n), ok && n == int(int32(n)) && n != math.MinInt32
}

// product sets z to x·y, and returns the steps that this took.
func (w *scratch) product(z *big.Int, x, y num.Int) int {
	z.Mul(x.Into(&w.x), y.Into(&w.y))
	return 1 + x.Words()*y.Words()/16
}

// addTimes adds k·w to v.
func (s *solver) addTimes(v vector, k num.Int, w vector) {
	steps, t := 2+len(w)/4, &s.scratch
	ks, kShort := short(k)
	room := 62 - k.BitLen()
	for i, x := range w {
		xs, xFits := x.Int()
		if xFits && xs == 0 {
			continue
		}
		vs, vFits := v[i].Int()
		if kShort && xFits && vFits && bits.Len(uint(max(xs, -xs))) <= room && int64(vs) > -1<<62 && int64(vs) < 1<<62 {
			v[i] = num.Of(int64(vs) + ks*int64(xs))
			continue
		}
		steps += 5 + t.product(&t.p, k, x)
		v[i] = num.FromBig(t.p.Add(&t.p, v[i].Into(&t.x)))
	}
	s.m.Step(steps)
}

// dot returns the scalar product of v and the start of w.
func (s *solver) dot(v, w vector) num.Int {
	steps, t := 1+len(v)/6, &s.scratch
	var sum num.Int
	t.q.SetInt64(0)
	for i, x := range v {
		switch y := w[i]; {
		case x.Is(0) || y.Is(0):
		case x.BitLen()+y.BitLen() < 56:
			sum = sum.Add(x.Mul(y))
		default:
			steps += 1 + t.product(&t.p, x, y)
			t.q.Add(&t.q, &t.p)
		}
	}
	s.m.Step(steps)
	return num.FromBig(t.q.Add(&t.q, sum.Into(&t.x)))
}

// cross replaces v by (p·v - f·w) / d, where the division is exact.
func (s *solver) cross(v vector, p, f num.Int, w vector, d num.Int) {
	steps, t := 2+len(v)/4, &s.scratch
	ps, pShort := short(p)
	fs, fShort := short(f)
	ds, dShort := short(d)
	for i, x := range v {
		y := w[i]
		if x.Is(0) && y.Is(0) {
			continue
		}
		xs, xShort := short(x)
		ys, yShort := short(y)
		if pShort && fShort && dShort && xShort && yShort {
			v[i] = num.Of((ps*xs - fs*ys) / ds)
			continue
		}
		s.m.Step(0) // one entry can take long
		steps += 5 + 2*t.product(&t.p, p, x) + t.product(&t.q, f, y)
		t.q.QuoRem(t.p.Sub(&t.p, &t.q), d.Into(&t.x), &t.r)
		v[i] = num.FromBig(&t.q)
	}
	s.m.Step(steps)
}

// gcd returns the greatest common divisor of g and x.
func (s *solver) gcd(g, x num.Int) num.Int {
	words := min(g.Words(), x.Words())
	s.m.Step(1 + x.Words() + words*(16+words/4))
	return num.MeteredGCD(s.m, g, x)
}

// matrix returns so many zero vectors of one size.
func (s *solver) matrix(count, size int) []vector {
	s.m.Alloc(16 * count * size)
	vectors := make([]vector, count)
	for i := range vectors {
		vectors[i] = make(vector, size)
	}
	return vectors
}
