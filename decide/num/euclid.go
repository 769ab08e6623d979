package num

import (
	"math/big"

	"github.com/bva-lang/bva/decide/budget"
)

// longWords is the size from which Euclid's algorithm goes by halves. That of
// package big is quicker below it, but takes quadratic time and cannot be stopped. Tests lower it.
var longWords = 1 << 13

// A pair is two numbers, or a column of a matrix.
type pair [2]*big.Int

// A matrix, given by its columns, records steps of Euclid's algorithm. Its determinant is ±1,
// so it keeps the gcd of any pair. A poor estimate of the steps thus costs only time.
type matrix [2]pair

func (t matrix) times(m *budget.Meter, p pair) (image pair) {
	var term big.Int
	for i := range image {
		m.Step(0)
		image[i] = new(big.Int).Mul(t[0][i], p[0])
		image[i].Add(image[i], term.Mul(t[1][i], p[1]))
	}
	return image
}

// A reduction is a pair with pair[0] ≥ pair[1] ≥ 0, and other pairs that undergo the same steps.
type reduction struct {
	pair
	followers []pair
}

// shrink takes steps until the smaller number has at most so many bits. Most are found from the leading bits alone.
func (r *reduction) shrink(m *budget.Meter, bits int) {
	most := max(r.pair[0].BitLen()/4+1, 32)
	for r.pair[1].BitLen() > bits {
		size := r.pair[0].BitLen()
		drop := min(size-bits, most, size/3)
		if size-r.pair[1].BitLen() < drop-guardBits {
			shift := uint(size - 2*drop)
			t := halving(m, pair{new(big.Int).Rsh(r.pair[0], shift), new(big.Int).Rsh(r.pair[1], shift)})
			if r.attempt(m, t) {
				continue
			}
		}
		r.divide(m)
	}
}

// guardBits is how far short of half a halving stops, so that the bits it did not see hardly matter.
const guardBits = 2

// halving returns steps that take an ordered pair to about half its length.
func halving(m *budget.Meter, p pair) matrix {
	bits := p[0].BitLen()/2 + guardBits
	if p[0].IsUint64() {
		a, b, s, t, u, v := p[0].Uint64(), p[1].Uint64(), int64(1), int64(0), int64(0), int64(1)
		for b>>bits != 0 {
			q := int64(a / b)
			a, b, s, t, u, v = b, a%b, u, v, s-q*u, t-q*v
		}
		return matrix{{big.NewInt(s), big.NewInt(u)}, {big.NewInt(t), big.NewInt(v)}}
	}
	r := reduction{p, []pair{{big.NewInt(1), new(big.Int)}, {new(big.Int), big.NewInt(1)}}}
	r.shrink(m, bits)
	return matrix(r.followers)
}

// attempt takes the steps of t, if they make the larger number smaller. It may change t.
func (r *reduction) attempt(m *budget.Meter, t matrix) bool {
	p := t.times(m, r.pair)
	for i, n := range p {
		if n.Sign() < 0 {
			n.Neg(n)
			t[0][i].Neg(t[0][i])
			t[1][i].Neg(t[1][i])
		}
	}
	if p[0].Cmp(p[1]) < 0 {
		p, t = pair{p[1], p[0]}, matrix{{t[0][1], t[0][0]}, {t[1][1], t[1][0]}}
	}
	if p[0].Cmp(r.pair[0]) >= 0 {
		return false
	}
	r.pair = p
	for i, f := range r.followers {
		r.followers[i] = t.times(m, f)
	}
	return true
}

// divide takes one step.
func (r *reduction) divide(m *budget.Meter) {
	m.Step(0)
	q, rest := new(big.Int).QuoRem(r.pair[0], r.pair[1], new(big.Int))
	r.pair = pair{r.pair[1], rest}
	for i, f := range r.followers {
		next := new(big.Int).Mul(q, f[1])
		r.followers[i] = pair{f[1], next.Sub(f[0], next)}
	}
}

// shorten takes steps until package big can do the rest.
func (r *reduction) shorten(m *budget.Meter) {
	for len(r.pair[1].Bits()) >= longWords {
		r.shrink(m, r.pair[1].BitLen()/2)
	}
	m.Step(0)
}

func bigGCD(m *budget.Meter, x, y *big.Int) *big.Int {
	if min(len(x.Bits()), len(y.Bits())) >= longWords {
		if x.CmpAbs(y) < 0 {
			x, y = y, x
		}
		r := reduction{pair: pair{new(big.Int).Abs(x), new(big.Int).Abs(y)}}
		r.shorten(m)
		x, y = r.pair[0], r.pair[1]
	}
	return new(big.Int).GCD(nil, nil, x, y)
}

// bigInverse is for 0 ≤ x < modulus.
func bigInverse(m *budget.Meter, x, modulus *big.Int) *big.Int {
	if len(x.Bits()) < longWords {
		return new(big.Int).ModInverse(x, modulus)
	}
	// Each number of the pair is x times that of the follower, up to multiples of the modulus.
	r := reduction{pair{modulus, x}, []pair{{new(big.Int), big.NewInt(1)}}}
	r.shorten(m)
	var u, v big.Int
	new(big.Int).GCD(&u, &v, r.pair[0], r.pair[1])
	u.Add(u.Mul(&u, r.followers[0][0]), v.Mul(&v, r.followers[0][1]))
	return u.Mod(&u, modulus)
}
