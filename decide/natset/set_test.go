package natset

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

// A sample is a set beside the plain list of its members below a horizon.
type sample struct {
	Set
	has []bool
}

func (s sample) at(v int) bool { return v >= 0 && v < len(s.has) && s.has[v] }

// randomSample has ends below limit, and steps that divide 120 where it is infinite.
func randomSample(r *rand.Rand, limit, pieces int, infinite bool) sample {
	has := make([]bool, 2*limit+600)
	var ps []Progression
	for range r.IntN(pieces + 1) {
		lo, step := r.IntN(limit), 1+r.IntN(15)
		hi := lo + r.IntN(1+r.IntN(60))
		end := num.Of(hi)
		if infinite && r.IntN(3) == 0 {
			hi, end, step = len(has), num.Inf(), []int{1, 2, 3, 4, 5, 6, 8, 10, 12}[r.IntN(9)]
		}
		ps = append(ps, Progression{Lo: num.Of(lo), Hi: end, Step: num.Of(step)})
		for v := lo; v <= hi && v < len(has); v += step {
			has[v] = true
		}
	}
	s := From(nil, ps...)
	return sample{Union(nil, s, s), has} // a large one becomes a bitmap
}

func agree(t *testing.T, what string, a, b sample, got Set, want func(int) bool) {
	t.Helper()
	var members []num.Int
	for v := range len(a.has) - 40 {
		if got.Contains(num.Of(v)) != want(v) {
			t.Fatalf("%s of %s and %s is %s: wrong at %d", what, a, b, got, v)
		}
		if want(v) {
			members = append(members, num.Of(v))
		}
	}
	if least, ok := got.Min(); ok != (len(members) > 0) || ok && !least.Eq(members[0]) {
		t.Fatalf("the least of %s is not %v", got, least)
	}
	if printed := From(nil, got.Sorted()...); !Equal(nil, printed, got) {
		t.Fatalf("%s does not read back equal", got)
	}
	if greatest, ok := got.Max(); ok && greatest.Less(num.Of(len(a.has)-40)) {
		listed := slices.Collect(got.Values())
		if !slices.EqualFunc(listed, members, num.Int.Eq) || !got.Len(nil).Eq(num.Of(len(members))) || !greatest.Eq(members[len(members)-1]) {
			t.Fatalf("%s lists as %v, length %v", got, listed, got.Len(nil))
		}
	}
}

func compareOperations(t *testing.T, r *rand.Rand, a, b sample) {
	agree(t, "union", a, b, Union(nil, a.Set, b.Set), func(v int) bool { return a.at(v) || b.at(v) })
	agree(t, "intersection", a, b, Intersect(nil, a.Set, b.Set), func(v int) bool { return a.at(v) && b.at(v) })
	agree(t, "difference", a, b, Minus(nil, a.Set, b.Set), func(v int) bool { return a.at(v) && !b.at(v) })
	z, lo, hi := r.IntN(60)-30, r.IntN(60), r.IntN(2*len(a.has))
	agree(t, "shift", a, b, Shift(nil, a.Set, num.Of(z)), func(v int) bool { return a.at(v - z) })
	agree(t, "clip", a, b, Clip(nil, a.Set, num.Of(lo), num.Of(hi)), func(v int) bool { return a.at(v) && lo <= v && v <= hi })
	isSum := func(v int) bool {
		for x := range v + 1 {
			if a.at(x) && b.at(v-x) {
				return true
			}
		}
		return false
	}
	top := num.Of(hi)
	if hi >= len(a.has) {
		top = num.Inf()
	}
	agree(t, "sum", a, b, Sum(nil, a.Set, b.Set, num.Of(lo), top), func(v int) bool { return lo <= v && v <= hi && isSum(v) })
	total := r.IntN(len(a.has) / 3)
	if x, ok := Split(nil, a.Set, b.Set, num.Of(total)); ok != isSum(total) || ok && (!a.Contains(x) || !b.Contains(num.Of(total).Sub(x))) {
		t.Fatalf("%d splits over %s and %s as %v, %v", total, a, b, x, ok)
	}
	if Subset(nil, a.Set, b.Set) != Minus(nil, a.Set, b.Set).IsEmpty() || !Subset(nil, a.Set, Union(nil, b.Set, a.Set)) {
		t.Fatalf("subset is wrong on %s and %s", a, b)
	}
}

func TestOperationsMatchEnumeration(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 800 {
		compareOperations(t, r, randomSample(r, 60, 6, true), randomSample(r, 60, 6, true))
	}
}

func TestBitmapsMatchEnumeration(t *testing.T) {
	r, dense := rand.New(rand.NewPCG(2, 1)), 0
	for i := range 40 {
		a, b := randomSample(r, 1500, 250, false), randomSample(r, 1500, []int{3, 250}[i%2], i%4 == 0)
		if !a.IsEmpty() && a.dense != nil {
			dense++
		}
		compareOperations(t, r, a, b)
		compareOperations(t, r, b, a)
	}
	if dense < 10 {
		t.Errorf("only %d samples were bitmaps", dense)
	}
}

func TestManyPointsAmongIntervals(t *testing.T) {
	var ps []Progression
	var count, total int64
	for i := int64(2); i < 500; i++ {
		lo, hi := i*i*i*i, i*i*i*i+i%3/2*5
		ps = append(ps, Progression{Lo: num.Of(lo), Hi: num.Of(hi), Step: num.Of(1)})
		count, total = count+hi-lo+1, total+(lo+hi)*(hi-lo+1)/2
	}
	s := From(nil, ps...)
	if !slices.EqualFunc(s.Sorted(), ps, func(p, q Progression) bool { return p.Covers(q) && q.Covers(p) }) || s.Size() != len(ps) || !s.Len(nil).Is(count) || !s.Total(nil).Is(total) {
		t.Errorf("got %s", s)
	}
}

func every(lo, step int) Set { return Span(num.Of(lo), num.Inf(), num.Of(step)) }

func TestPrintsInItsSimplestForm(t *testing.T) {
	big := num.Of(1).Lsh(70)
	for want, set := range map[string]Set{
		"{}":                          {},
		"{0..}":                       Union(nil, every(0, 2), every(0, 3), every(1, 6), every(5, 6)),
		"{0, 38.. step 2}":            Union(nil, Of(num.Of(0), num.Of(38)), every(40, 4), every(42, 4)),
		"{1.. step 2}":                Minus(nil, Naturals(), every(0, 2)),
		"{2, 5}":                      Span(num.Of(2), num.Of(6), num.Of(3)),
		"{0, 6.. step 3}":             Sum(nil, every(0, 6), every(0, 9), num.Int{}, num.Inf()),
		"{1..1180591620717411303423}": Minus(nil, Span(num.Int{}, big, num.Of(1)), Span(num.Int{}, num.Inf(), big)),
	} {
		if got := set.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestHugeStepsAreNotExpanded(t *testing.T) {
	a, b := num.Of(1).Lsh(70), num.Of(1).Lsh(80).Plus(1)
	multiples := func(d num.Int) Set { return Span(num.Int{}, num.Inf(), d) }
	either := Union(nil, multiples(a), multiples(b))
	if !Equal(nil, Intersect(nil, multiples(a), multiples(b)), multiples(a.Mul(b))) || Subset(nil, Naturals(), either) || Subset(nil, either, multiples(a)) {
		t.Error("wrong on the multiples of two huge numbers")
	}
	err := budget.Run(t.Context(), 1<<22, func(m *budget.Meter) { Minus(m, Naturals(), multiples(a)) })
	if !errors.Is(err, budget.ErrMemory) {
		t.Errorf("a set of 2^70 progressions gave %v", err)
	}
}
