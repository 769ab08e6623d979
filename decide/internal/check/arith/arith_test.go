package arith

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/num"
)

// horizon is beyond the ends and a common period of the random progressions, twice over.
const horizon = 400

func random(r *rand.Rand, n int) (ps []P) {
	for range n {
		lo, hi := num.Of(r.IntN(30)), num.Inf()
		if r.IntN(3) > 0 {
			hi = lo.Plus(r.IntN(1 + r.IntN(40)))
		}
		p, _ := Span(lo, hi, num.Of(1+r.IntN(6)))
		ps = append(ps, p)
	}
	return ps
}

func members(ps ...P) (has [horizon]bool) {
	for _, p := range ps {
		for v := p.Lo.Clamp(horizon); v < horizon && v <= p.Hi.Clamp(horizon); v += p.Step.Clamp(horizon) {
			has[v] = true
		}
	}
	return has
}

func TestSetsAgainstListing(t *testing.T) {
	covered := 0
	for seed := range 20000 {
		r := rand.New(rand.NewPCG(uint64(seed), 1))
		ps, p := random(r, r.IntN(25)), random(r, 1)[0]
		s, has, wanted := Union(nil, ps), members(ps...), members(p)
		covers, meets := true, false
		for v := range horizon {
			covers, meets = covers && (has[v] || !wanted[v]), meets || has[v] && wanted[v]
		}
		v, met := s.Meets(nil, p)
		if s.Covers(nil, p) != covers || met != meets || met && (!has[v.Clamp(horizon)] || !p.Contains(v)) {
			t.Fatalf("%v in %v: want covers %v, meets %v", p, ps, covers, meets)
		}
		if covers && !s.Holds(nil, p) {
			covered++
		}
	}
	if covered < 500 {
		t.Errorf("only %d progressions needed several to cover them", covered)
	}
}

// The exact image is accepted, and is not once any value is taken out of it.
func TestSumsAgainstListing(t *testing.T) {
	for seed := range 3000 {
		r := rand.New(rand.NewPCG(uint64(seed), 2))
		n := []int{1, 2, 9}[seed%3]
		as, bs, update := random(r, n), random(r, n), r.IntN(21)-10
		g := Guard{Lo: num.Of(10 + r.IntN(30)), Hi: num.Of(r.IntN(150)), Holes: []num.Int{num.Of(r.IntN(40)), num.Of(40 + r.IntN(40))}}
		a, b := members(as...), members(bs...)
		var image []P
		for v := g.Lo.Clamp(horizon); v <= g.Hi.Clamp(horizon); v++ {
			for x := 0; x <= v && !slices.ContainsFunc(g.Holes, num.Of(v).Eq); x++ {
				if a[x] && b[v-x] {
					image = append(image, Point(num.Of(v+update)))
					break
				}
			}
		}
		if !Union(nil, image).CoversSums(nil, as, bs, g, num.Of(update)) {
			t.Fatalf("%v + %v within %v: the image is refused", as, bs, g)
		}
		if i := r.IntN(len(image) + 1); i < len(image) && Union(nil, slices.Delete(image, i, i+1)).CoversSums(nil, as, bs, g, num.Of(update)) {
			t.Fatalf("%v + %v within %v: less than the image is accepted", as, bs, g)
		}
	}
}

func TestWithinAgainstListing(t *testing.T) {
	within := 0
	for seed := range 6000 {
		r := rand.New(rand.NewPCG(uint64(seed), 3))
		as, bs, wanted := random(r, 1+seed%2), random(r, 1), random(r, 1)[0].Shift(num.Of(r.IntN(50)))
		a, b, want := members(as...), members(bs...), true
		for v, has := range members(wanted) {
			made := !has
			for x := 0; x <= v && !made; x++ {
				made = a[x] && b[v-x]
			}
			want = want && made
		}
		if Within(nil, []P{wanted}, nil, Sums{Left: as, Right: bs, Guard: Guard{Hi: num.Inf()}}) != want {
			t.Fatalf("%v in %v + %v: want %v", wanted, as, bs, want)
		}
		if want {
			within++
		}
	}
	if within < 500 {
		t.Errorf("only %d were within their sums", within)
	}
}

func TestRangesAgainstListing(t *testing.T) {
	for seed := range 5000 {
		r := rand.New(rand.NewPCG(uint64(seed), 4))
		end := func() num.Int { return []num.Int{num.Inf(), num.Of(r.IntN(20) - 5), num.Of(r.IntN(6))}[r.IntN(3)] }
		draw := func() Range { return Range{Interval{end(), end()}, num.Of(r.IntN(9) - 4), num.Of(1 + r.IntN(4))} }
		has := func(x Range, v int) bool {
			return -v <= x.Down.Clamp(horizon) && v <= x.Up.Clamp(horizon) && (v-x.Base.Clamp(horizon))%x.Step.Clamp(horizon) == 0
		}
		x, y := draw(), draw()
		some, meets, covers := false, false, true
		for v := -60; v <= 60; v++ {
			some, meets, covers = some || has(y, v), meets || has(x, v) && has(y, v), covers && (has(x, v) || !has(y, v))
		}
		if tight, ok := y.Clip(y.Interval); ok != some || x.Meets(nil, y) != meets || ok && x.Covers(tight) != covers {
			t.Fatalf("%v and %v: want meets %v, covers %v", x, y, meets, covers)
		}
	}
}

func TestCoversWithHugeSteps(t *testing.T) {
	huge, two := one.Lsh(100), num.Of(2)
	all := P{num.Int{}, num.Inf(), one}
	parts := []P{{num.Int{}, num.Inf(), huge}, {one, num.Inf(), two}, {two, num.Inf(), two}}
	if !Union(nil, parts).Covers(nil, all) || Union(nil, parts[:2]).Covers(nil, all) {
		t.Error("the naturals are 0, the odd numbers and the even ones from 2")
	}
}
