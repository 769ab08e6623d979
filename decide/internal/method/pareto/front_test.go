package pareto

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/bva-lang/bva/decide/num"
)

// undominated makes a front by comparing all pairs.
func undominated(paths []*path) (f front) {
	for _, p := range paths {
		matches := func(q *path) bool { return !q.low.Less(p.low) && !q.weight.Less(p.weight) }
		if !slices.ContainsFunc(f, matches) {
			f = append(slices.DeleteFunc(f, func(q *path) bool { return !p.low.Less(q.low) && !p.weight.Less(q.weight) }), p)
		}
	}
	slices.SortFunc(f, func(p, q *path) int { return p.weight.Cmp(q.weight) })
	return f
}

func TestJoiningFrontsAgreesWithTryingAllPairs(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	draw := func(scale int) front {
		paths := make([]*path, random.IntN(12))
		for i := range paths {
			dip := random.IntN(scale)
			paths[i] = &path{low: num.Of(-dip), weight: num.Of(random.IntN(1+3*dip) - dip)}
		}
		return undominated(paths)
	}
	same := func(p, q *path) bool { return p.low.Eq(q.low) && p.weight.Eq(q.weight) }
	for range 20_000 {
		old, firsts, thens := draw(30), draw(20), draw(40)
		all := slices.Clone(old)
		for _, p := range firsts {
			for _, q := range thens {
				all = append(all, &path{low: num.Min(p.low, p.weight.Add(q.low)), weight: p.weight.Add(q.weight)})
			}
		}
		want := undominated(all)
		got, changed := old.with(firsts, thens)
		if !slices.EqualFunc(got, want, same) || changed == slices.EqualFunc(old, want, same) {
			t.Fatalf("got %d paths, changed %v; want %d", len(got), changed, len(want))
		}
	}
}
