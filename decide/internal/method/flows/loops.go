package flows

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/counter/peaks"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/system"
)

// A loop is one way to visit a target for ever: by rules that lead back to the
// same value or, if it is climbing, to no less and with no upper bound.
type loop struct {
	target   system.State
	rules    []int // all on cycles through the target
	climbing bool
}

// unexplored is the cycles that pass no target which has been taken. A run that
// keeps passing one is found by that target's loops.
type unexplored struct {
	*graph.Graph
	taken map[system.State]bool
}

// take returns the loops of a target that the signs of the updates allow.
func (u unexplored) take(m *budget.Meter, q system.State) (loops []loop) {
	if !u.Cyclic(u.Component(q)) || u.taken[q] {
		return nil
	}
	some := func(rules []int, wanted func(sign int) bool) bool {
		return slices.ContainsFunc(rules, func(i int) bool { return wanted(u.Rules[i].Update.Sign()) })
	}
	uncapped := u.round(m, q, func(r *system.Rule) bool { return !peaks.Capped(r) })
	if some(uncapped, func(sign int) bool { return sign >= 0 }) {
		loops = append(loops, loop{q, uncapped, true})
	}
	all := u.round(m, q, func(*system.Rule) bool { return true })
	if some(all, func(sign int) bool { return sign >= 0 }) && some(all, func(sign int) bool { return sign <= 0 }) {
		loops = append(loops, loop{q, all, false})
	}
	u.taken[q] = true
	return loops
}

// round returns the allowed rules that lie on a closed walk of such rules through q.
func (u unexplored) round(m *budget.Meter, q system.State, allowed func(*system.Rule) bool) []int {
	usable := func(i int) bool {
		r := &u.Rules[i]
		return !u.Enters(r) && !u.taken[r.Left] && !u.taken[r.To] && allowed(r)
	}
	walk := func(rules func(system.State) []int, end func(*system.Rule) system.State) (used []int, seen map[system.State]bool) {
		seen = map[system.State]bool{q: true}
		for pending := []system.State{q}; len(pending) > 0; pending = pending[1:] {
			for _, i := range rules(pending[0]) {
				if m.Step(4); !usable(i) {
					continue
				}
				used = append(used, i)
				if p := end(&u.Rules[i]); !seen[p] {
					seen[p], pending = true, append(pending, p)
				}
			}
		}
		return used, seen
	}
	_, after := walk(u.Uses, func(r *system.Rule) system.State { return r.To })
	before, _ := walk(u.Into, func(r *system.Rule) system.State { return r.Left })
	return slices.DeleteFunc(before, func(i int) bool { return !after[u.Rules[i].Left] })
}
