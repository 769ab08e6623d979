package prog

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
)

func TestMeetMatchesEnumeration(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	draw := func(length, step int) P {
		lo := random.IntN(300)
		p, _ := Span(num.Of(lo), num.Of(lo+random.IntN(length)), num.Of(1+random.IntN(step)))
		return p
	}
	for range 500 {
		var x Index
		for range random.IntN(80) {
			x.Add(draw(6, 3))
		}
		p := draw(300, 40)
		shared := slices.Collect(x.Meet(nil, p))
		for i := range 600 {
			v := num.Of(i)
			if got := slices.ContainsFunc(shared, func(q P) bool { return q.Contains(v) }); got != (p.Contains(v) && x.Contains(v)) {
				t.Fatalf("%v meets %v in %v, which is wrong about %v", p, slices.Collect(x.All()), shared, v)
			}
		}
	}
}

func TestMeetLeapsBetweenSparseMembers(t *testing.T) {
	var x Index
	for i := range 100_000 {
		x.Add(Point(num.Of(2 * i)))
	}
	err := budget.Run(t.Context(), 1<<30, func(m *budget.Meter) {
		shared := slices.Collect(x.Meet(m, P{num.Of(1), num.Of(199_997), num.Of(49_999)}))
		if len(shared) != 2 || m.Steps() > 100 {
			t.Errorf("got %v after %d steps", shared, m.Steps())
		}
	})
	if err != nil {
		t.Fatal(err)
	}
}
