package brute

import (
	"slices"

	"github.com/bva-lang/bva/decide/num"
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
		if slices.Min(v.Counters[:]) < 0 || seen[v] || avoided(sys, v) {
			return
		}
		if slices.Max(v.Counters[:]) > ceiling {
			complete = false
		} else {
			seen[v], found = true, append(found, v)
		}
	}
	for _, in := range view.Initial(sys) {
		for _, v := range starts(sys, in, ceiling) {
			add(v)
		}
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
				if v, ok := made(r, main, side); ok {
					add(v)
				}
			}
		}
	}
	return found, complete
}

// starts returns the initial configurations within the ceiling, and some above it if there are any.
func starts(sys *system.System, in system.Initial, ceiling int) []Vector {
	all := []Vector{{State: in.State}}
	for i := range sys.Counters() {
		var longer []Vector
		for n := range in.Set(i).Values() {
			for _, v := range all {
				v.Counters[i] = small(n)
				longer = append(longer, v)
			}
			if small(n) > ceiling {
				break
			}
		}
		all = longer
	}
	return all
}

func avoided(sys *system.System, v Vector) bool {
	return slices.ContainsFunc(sys.AvoidedSets(v.State), func(t system.Target) bool {
		for i, set := range t.Values {
			if !set.Contains(num.Of(v.Counters[i])) {
				return false
			}
		}
		return true
	})
}

// made returns what a rule makes of its sources, which may be negative, and whether its tests hold.
func made(r system.Rule, a, b Vector) (Vector, bool) {
	v := Vector{State: r.To}
	for i, z := range r.Updates() {
		a.Counters[i] += b.Counters[i]
		v.Counters[i] = a.Counters[i] + small(z)
	}
	for _, to := range r.Assign {
		v.Counters[to.Place] = valueOf(to.Value, a.Counters[:])
	}
	fails := func(t system.Test) bool { return !t.Op.Holds(a.Counters[0] - small(t.Value)) }
	return v, !slices.ContainsFunc(r.Tests, fails) && passes(r.When, a.Counters[:])
}
