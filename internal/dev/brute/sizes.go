package brute

import (
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Sizes returns, for each configuration that has a run within a ceiling on every counter,
// the fewest nodes of such a run. The system has no parameters.
func Sizes(sys *system.System, ceiling int) map[Vector]int {
	sizes, changed := map[Vector]int{}, true
	offer := func(q system.State, counters []num.Int, size int) {
		v := Vector{State: q}
		for i, n := range counters {
			if v.Counters[i], _ = n.Int(); v.Counters[i] < 0 || v.Counters[i] > ceiling {
				return
			}
		}
		if old, ok := sizes[v]; (!ok || size < old) && !sys.Avoided(q).Contains(counters[0]) {
			sizes[v], changed = size, true
		}
	}
	for _, in := range view.Initial(sys) {
		if in.Vector != nil {
			offer(in.State, in.Vector, 1)
		}
		for v := range in.Values.Values() {
			offer(in.State, []num.Int{v}, 1)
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
					if made, ok := applied(r, a, b); ok {
						offer(r.To, made, sizes[a]+sizes[b]+1)
					}
				}
			}
		}
	}
	return sizes
}

func applied(r system.Rule, a, b Vector) (made []num.Int, ok bool) {
	for _, t := range r.Tests {
		if !t.Op.Holds(num.Of(a.Counters[0] + b.Counters[0]).Cmp(t.Value)) {
			return nil, false
		}
	}
	for i, z := range r.Updates() {
		made = append(made, z.Plus(a.Counters[i]+b.Counters[i]))
	}
	return made, true
}
