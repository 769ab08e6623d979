package brute

import (
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A Vector is a configuration of a system with up to three counters.
type Vector struct {
	State    system.State
	Counters [3]int
}

// ExploreVectors returns the configurations that have a run within a ceiling on
// every counter, and whether no rule led above it.
func ExploreVectors(sys *system.System, ceiling int) (found []Vector, complete bool) {
	complete = true
	seen := map[Vector]bool{}
	add := func(v Vector) {
		if lo, hi := min(v.Counters[0], v.Counters[1], v.Counters[2]), max(v.Counters[0], v.Counters[1], v.Counters[2]); lo >= 0 && hi > ceiling {
			complete = false
		} else if lo >= 0 && !seen[v] {
			seen[v], found = true, append(found, v)
		}
	}
	for _, in := range view.Initial(sys) {
		v := Vector{State: in.State}
		for i, n := range in.Vector {
			v.Counters[i] = small(n)
		}
		add(v)
	}
	for next := 0; next < len(found); next++ {
		for _, r := range view.Rules(sys) {
			main, sides := found[next], []Vector{{State: system.None}}
			if r.Left != main.State && r.Right != main.State {
				continue
			}
			if r.Branches() {
				sides = found[:next+1]
			}
			for _, side := range sides {
				if side.State != r.Left+r.Right-main.State {
					continue
				}
				v := Vector{State: r.To}
				for i, z := range r.Vector {
					v.Counters[i] = main.Counters[i] + side.Counters[i] + small(z)
				}
				add(v)
			}
		}
	}
	return found, complete
}
