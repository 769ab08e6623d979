// Package brute is the reference for tests: it makes small random systems and
// explores them one configuration at a time. It shares no code with the procedures.
package brute

import (
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A Table says which configurations of a one-counter system without parameters
// have a run that stays within a ceiling.
type Table struct {
	Has [][]bool // by state, then by value
	// Complete is true if no rule led above the ceiling, so that nothing else is reachable.
	Complete bool
}

type config struct {
	state system.State
	value int
}

// Explore returns the table for a ceiling.
func Explore(sys *system.System, ceiling int) Table {
	t := Table{Has: make([][]bool, len(view.States(sys))), Complete: true}
	for q := range t.Has {
		t.Has[q] = make([]bool, ceiling+1)
	}
	var found []config
	add := func(q system.State, v int) {
		switch {
		case v <= ceiling && t.Has[q][v] || sys.Avoided(q).Contains(num.Of(v)):
		case v > ceiling:
			t.Complete = false
		default:
			t.Has[q][v], found = true, append(found, config{q, v})
		}
	}
	for _, in := range view.Initial(sys) {
		for _, v := range starts(sys, in, ceiling) {
			add(in.State, v.Counters[0])
		}
	}
	for next := 0; next < len(found); next++ {
		c := found[next]
		for i := range view.Rules(sys) {
			r := &view.Rules(sys)[i]
			if r.Left != c.state && r.Right != c.state {
				continue
			}
			others := []bool{true}
			if r.Branches() {
				others = t.Has[r.Left+r.Right-c.state]
			}
			for v, has := range others {
				if !has {
					continue
				}
				if after, ok := fire(r, c.value+v); ok {
					add(r.To, after)
				}
			}
		}
	}
	return t
}

// fire returns what the rule makes of a value, and whether it applies.
func fire(r *system.Rule, v int) (int, bool) {
	for _, t := range r.Tests {
		k := small(t.Value)
		holds := [...]bool{
			system.Equal: v == k, system.NotEqual: v != k, system.Less: v < k,
			system.AtMost: v <= k, system.Greater: v > k, system.AtLeast: v >= k,
		}
		if !holds[t.Op] {
			return 0, false
		}
	}
	after := v + small(r.Update)
	for _, to := range r.Assign {
		after = valueOf(to.Value, []int{v})
	}
	return after, after >= 0 && (r.When == nil || passes(r.When, []int{v}))
}

func small(v num.Int) int { return v.Clamp(1 << 30) }

// Max returns the largest value of q in the table, or -1.
func (t Table) Max(q system.State) int {
	v := len(t.Has[q]) - 1
	for v >= 0 && !t.Has[q][v] {
		v--
	}
	return v
}

// Covers reports whether the table has one of q(n), q(n+step), ….
func (t Table) Covers(q system.State, n, step int) bool {
	for ; n < len(t.Has[q]); n += step {
		if t.Has[q][n] {
			return true
		}
	}
	return false
}
