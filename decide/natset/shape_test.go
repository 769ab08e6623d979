package natset

import (
	"math/rand/v2"
	"testing"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// magnifiers have small prime factors, large ones, or both.
var magnifiers = []num.Int{num.Of(1).Lsh(100), num.Of(1).Lsh(89).Plus(-1), num.Of(1).Lsh(61).Plus(-1).Mul(num.Of(30))}

// shape finds the period and threshold of a sample from its members.
func (s sample) shape() (period, threshold int) {
	for period = 1; ; period++ {
		for threshold = len(s.has) - period; threshold > 0 && s.has[threshold-1] == s.has[threshold-1+period]; {
			threshold--
		}
		if threshold < len(s.has)-400 {
			return period, threshold
		}
	}
}

// raw returns s magnified, with each endless progression split into residues that nothing joins again.
func raw(r *rand.Rand, s Set, k num.Int) Set {
	var ps []Progression
	for p := range s.Progressions() {
		parts := 1
		if p.Hi.IsInf() {
			parts += r.IntN(5)
		}
		for i := range parts {
			ps = append(ps, Progression{Lo: p.Lo.Add(p.Step.Mul(num.Of(i))).Mul(k), Hi: p.Hi.Mul(k), Step: p.Step.Mul(k).Mul(num.Of(parts))})
		}
		if p.Hi.IsInf() && r.IntN(2) == 0 {
			ps = append(ps, Progression{Lo: p.Lo.Mul(k), Hi: p.Hi, Step: p.Step.Mul(k).Mul(num.Of(1_000_003))})
		}
	}
	return Listed(nil, key.Key{}, ps...)
}

func TestShapeAgainstBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 4))
	for i := range 3000 {
		a := randomSample(r, 10+i%90, 1+i%20, true)
		p, from := a.shape()
		check := func(s Set, period, threshold num.Int) {
			t.Helper()
			gotPeriod, gotThreshold := Period(nil, key.Key{}, s), Threshold(nil, key.Key{}, s)
			if !gotPeriod.Eq(period) || !gotThreshold.Eq(threshold) {
				t.Fatalf("%s has period %v from %v, not %v from %v", s, period, threshold, gotPeriod, gotThreshold)
			}
		}
		check(a.Set, num.Of(p), num.Of(from))
		check(raw(r, a.Set, num.Of(1)), num.Of(p), num.Of(from))
		if k := magnifiers[i%3]; !a.IsFinite() {
			threshold := num.Max(num.Int{}, num.Of(from-1).Mul(k).Plus(1))
			check(Scale(nil, key.Key{}, a.Set, k), num.Of(p).Mul(k), threshold)
			check(raw(r, a.Set, k), num.Of(p).Mul(k), threshold)
		}
	}
}

func TestArithmeticAgainstBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 6))
	for i := range 1000 {
		a, b := randomSample(r, 60, 5, true), randomSample(r, 60, 3, true)
		k, d, big := 1+r.IntN(5), 1+r.IntN(40), magnifiers[i%3]
		magnified := func(s Set) Set { return Scale(nil, key.Key{}, s, big) }
		agree(t, "product", a, b, Scale(nil, key.Key{}, a.Set, num.Of(k)), func(v int) bool { return v%k == 0 && a.at(v/k) })

		remainders := map[int]bool{}
		for v := range 240 + 120*d {
			if a.at(min(v, 240+v%120)) {
				remainders[v%d] = true
			}
		}
		mod := Mod(nil, key.Key{}, a.Set, num.Of(d))
		agree(t, "remainders", a, b, mod, func(v int) bool { return remainders[v] })

		sum := Sum(nil, a.Set, b.Set, num.Int{}, num.Inf())
		if !Equal(nil, magnified(mod), Mod(nil, key.Key{}, magnified(a.Set), num.Of(d).Mul(big))) ||
			!Equal(nil, magnified(sum), Sum(nil, magnified(a.Set), magnified(b.Set), num.Int{}, num.Inf())) {
			t.Fatalf("%s modulo %d, or plus %s, changes when magnified", a, d, b)
		}
	}
}

func TestRemaindersOfPartOfACycle(t *testing.T) {
	r := rand.New(rand.NewPCG(7, 8))
	for range 3000 {
		d := 1 + r.IntN(300)
		lo, step, n := r.IntN(900), 1+r.IntN(900), 1+r.IntN(d)
		var want []num.Int
		for i := range n {
			want = append(want, num.Of((lo+i*step)%d))
		}
		s := Span(num.Of(lo), num.Of(lo+(n-1)*step), num.Of(step))
		if got := Mod(nil, key.Key{}, s, num.Of(d)); !Equal(nil, got, Of(want...)) {
			t.Fatalf("%s modulo %d is %s, not %s", s, d, Of(want...), got)
		}
	}
}
