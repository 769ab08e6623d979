package chains

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// guards counts the disequalities that have stopped a search, by the state that they keep a value out of.
//
// The others need no width. A round would have gone just the same without
// them, and a system with fewer guards has all the runs of this one. So if
// the round finds no run, with widths for the guards that it met, there is none.
type guards struct {
	met    map[guard]bool
	counts map[system.State]int
	// assumed is the counts that the widths of this round allow for.
	assumed map[system.State]int
}

// A guard is a value that cannot enter a state by a rule.
type guard struct {
	state system.State
	rule  int
	value num.Key
}

const anyRule = -1

func newGuards() guards {
	return guards{map[guard]bool{}, map[system.State]int{}, map[system.State]int{}}
}

func (g guards) meet(m *budget.Meter, q system.State, rule int, v num.Int) {
	if key := (guard{q, rule, v.Key()}); !g.met[key] {
		m.Alloc(128 + 8*v.Words())
		g.met[key] = true
		g.counts[q]++
	}
}

// recount ends a round, and reports whether it met more guards than it allowed for.
// What is assumed then at least doubles, so that this happens in few rounds.
func (g guards) recount() (more bool) {
	for q, n := range g.counts {
		if g.assumed[q] < n {
			g.assumed[q], more = max(n, 2*g.assumed[q]), true
		}
	}
	return more
}
