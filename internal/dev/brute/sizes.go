package brute

import (
	"slices"

	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Sizes returns, for each configuration that has a run within a ceiling on every counter,
// the fewest nodes of such a run. The system has no parameters.
func Sizes(sys *system.System, ceiling int) map[Vector]int {
	sizes, changed := map[Vector]int{}, true
	offer := func(v Vector, size int) {
		if slices.Min(v.Counters[:]) < 0 || slices.Max(v.Counters[:]) > ceiling {
			return
		}
		if old, ok := sizes[v]; (!ok || size < old) && !avoided(sys, v) {
			sizes[v], changed = size, true
		}
	}
	for _, in := range view.Initial(sys) {
		for _, v := range starts(sys, in, ceiling) {
			offer(v, 1)
		}
	}
	for rules := view.Rules(sys); changed; {
		changed = false
		of := map[system.State][]Vector{system.None: {{State: system.None}}}
		for v := range sizes {
			of[v.State] = append(of[v.State], v)
		}
		for _, r := range rules {
			for _, a := range of[r.Left] {
				for _, b := range of[r.Right] {
					if v, ok := made(r, a, b); ok {
						offer(v, sizes[a]+sizes[b]+1)
					}
				}
			}
		}
	}
	return sizes
}
