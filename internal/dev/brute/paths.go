package brute

import (
	"slices"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Follows reports whether some run from the start value follows the path so many times.
func Follows(sys *system.System, path []system.State, start, turns int) bool {
	if sys.Avoided(path[0]).Contains(num.Of(start)) {
		return false
	}
	values, steps := []int{start}, len(path)-1
	for i := 0; i < turns*steps && len(values) > 0; i++ {
		var next []int
		for _, r := range view.Rules(sys) {
			if r.Left != path[i%steps] || r.To != path[i%steps+1] {
				continue
			}
			for _, v := range values {
				if after, ok := fire(&r, v); ok && !sys.Avoided(r.To).Contains(num.Of(after)) {
					next = append(next, after)
				}
			}
		}
		slices.Sort(next)
		values = slices.Compact(next)
	}
	return len(values) > 0
}

// Pareto lists every path between two states with at most as many steps as there
// are states, and returns the undominated pairs of lowest prefix weight and weight, in order.
func Pareto(sys *system.System, from, to system.State) [][2]int64 {
	var pairs [][2]int64
	var walk func(q system.State, low, weight int64, steps int)
	walk = func(q system.State, low, weight int64, steps int) {
		if pair := [2]int64{low, weight}; q == to && !slices.Contains(pairs, pair) {
			pairs = append(pairs, pair)
		}
		for _, r := range view.Rules(sys) {
			if w := weight + int64(small(r.Update)); r.Left == q && steps > 0 {
				walk(r.To, min(low, w), w, steps-1)
			}
		}
	}
	walk(from, 0, 0, len(view.States(sys)))
	best := slices.DeleteFunc(slices.Clone(pairs), func(p [2]int64) bool {
		return slices.ContainsFunc(pairs, func(q [2]int64) bool { return q != p && q[0] >= p[0] && q[1] >= p[1] })
	})
	slices.SortFunc(best, func(p, q [2]int64) int { return int(p[0] - q[0]) })
	return best
}

// HasGainingLasso is the test for an unbounded state in Lemma 19 of Göller,
// Haase, Lazić and Totzke, for unary updates: down from q there is a simple path
// into a cycle, all their sources are reachable, and the cycle's updates and
// sides, each counted as at most |Q| + 1, have a positive sum.
func (t Table) HasGainingLasso(sys *system.System, q system.State) bool {
	gainAt := map[system.State]int{}
	var descend func(q system.State, gain int) bool
	descend = func(q system.State, gain int) bool {
		if before, onPath := gainAt[q]; onPath {
			return gain > before
		}
		gainAt[q] = gain
		defer delete(gainAt, q)
		for _, r := range view.Rules(sys) {
			for _, pair := range [][2]system.State{{r.Left, r.Right}, {r.Right, r.Left}} {
				main, side := pair[0], 0
				if pair[1] != system.None {
					side = min(t.Max(pair[1]), len(view.States(sys))+1)
				}
				if r.To == q && main != system.None && t.Max(main) >= 0 && side >= 0 && descend(main, gain+side+small(r.Update)) {
					return true
				}
			}
		}
		return false
	}
	return t.Max(q) >= 0 && descend(q, 0)
}
