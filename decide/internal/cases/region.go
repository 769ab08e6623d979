package cases

import (
	"iter"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
)

// A Region is the valuations that give each parameter a value in its set.
type Region []natset.Set

// Point returns the region of one valuation.
func Point(valuation []num.Int) Region {
	r := make(Region, len(valuation))
	for j, v := range valuation {
		r[j] = natset.Of(v)
	}
	return r
}

// Least returns the least valuation.
func (r Region) Least() []num.Int {
	valuation := make([]num.Int, len(r))
	for j, values := range r {
		valuation[j], _ = values.Min()
	}
	return valuation
}

// With returns r with other values for one parameter.
func (r Region) With(j int, values natset.Set) Region {
	r = slices.Clone(r)
	r[j] = values
	return r
}

// Size returns the number of valuations, which may be infinite.
func (r Region) Size(m *budget.Meter) num.Int {
	size := num.Of(1)
	for _, values := range r {
		if !values.IsFinite() {
			return num.Inf()
		}
		size = size.Mul(values.Len(m))
	}
	return size
}

// cut returns a parameter, and a value that has some of its values below it and some not.
// A parameter with few values comes first, since a loop that adds it is linear once it is bound.
func (r Region) cut(m *budget.Meter, constants []num.Int) (j int, at num.Int) {
	const few, small = 64, 8
	var first num.Int
	j = -1
	for i, lo := range r.Least() {
		size := r[i : i+1].Size(m)
		if size.Less(num.Of(few)) {
			lo = num.Of(-1)
		}
		if !size.Is(1) && (j < 0 || lo.Less(first)) {
			j, first = i, lo
		}
	}
	lo, _ := r[j].Min()
	at = lo.Lsh(1).Plus(small)
	if i, _ := slices.BinarySearchFunc(constants, at, num.Int.Cmp); i < len(constants) && lo.Sign() > 0 {
		at = constants[i].Plus(1)
	}
	if hi, _ := r[j].Max(); r[j].IsFinite() && (hi.Less(at) || hi.Less(lo.Plus(few))) {
		at = num.Min(lo.Lsh(1).Plus(small), lo.Add(hi).Div(num.Of(2)).Plus(1))
	}
	return j, at
}

// likely yields once each of the constants, their neighbours and the differences of the largest,
// and then those of their divisors that have a small side.
func likely(m *budget.Meter, constants []num.Int) iter.Seq[num.Int] {
	const largest, mostTrials = 12, 1 << 20
	var near []num.Int
	for i, c := range constants {
		near = append(near, c, c.Plus(1), c.Plus(-1))
		if from := max(0, len(constants)-largest); i > from {
			for _, d := range constants[from:i] {
				near = append(near, c.Sub(d), c.Add(d))
			}
		}
	}
	return func(yield func(num.Int) bool) {
		seen := map[num.Key]bool{}
		offer := func(v num.Int) bool {
			known := seen[v.Key()]
			seen[v.Key()] = true
			return known || yield(v)
		}
		for i := 1; i <= mostTrials && len(near) > 0; i++ {
			d := num.Of(i)
			near = slices.DeleteFunc(near, func(c num.Int) bool { return c.Less(d.Mul(d)) })
			for _, c := range near {
				if m.Step(c.Words() + 1); d.Divides(c) && (!offer(c.Div(d)) || !offer(d)) {
					return
				}
			}
		}
	}
}
