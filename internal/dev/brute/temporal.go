package brute

import (
	"fmt"
	"maps"
	"slices"

	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A claim is that a part of a property holds, or fails, with some values in the registers.
type claim struct {
	part      *property.Property
	holds     bool
	registers map[string]int
}

func (c claim) key() string { return fmt.Sprintf("%p %v %v;", c.part, c.holds, c.registers) }

// A plan meets some claims at a position. It leaves claims for the next,
// among them promises that it has put off.
type plan struct{ later, putOff []claim }

// A point is a configuration with the claims that a run from it must meet.
type point struct {
	config
	claims []claim
}

// An arrow is a step between points, with the keys of the promises that it puts off.
type arrow struct {
	to     int
	putOff []string
}

// Satisfies reports whether an infinite run that stays within the table satisfies a property,
// flat or not. Registers hold actual values, and so may start with those of parameters.
// The system has neither branching nor parameters.
func (t Table) Satisfies(sys *system.System, f *property.Property, registers map[string]int) bool {
	var points []point
	index := map[string]int{}
	visit := func(c config, claims []claim) int {
		byKey := map[string]claim{}
		for _, cl := range claims {
			byKey[cl.key()] = cl
		}
		key := fmt.Sprint(c, slices.Sorted(maps.Keys(byKey)))
		if _, known := index[key]; !known {
			index[key], points = len(points), append(points, point{c, slices.Collect(maps.Values(byKey))})
		}
		return index[key]
	}
	for _, in := range view.Initial(sys) {
		for _, v := range starts(sys, in, len(t.Has[in.State])) {
			if c := (config{in.State, v.Counters[0]}); t.has(c) {
				visit(c, []claim{{f, true, registers}})
			}
		}
	}
	var arrows [][]arrow
	for i := 0; i < len(points); i++ {
		arrows = append(arrows, nil)
		for _, at := range t.positions(sys, points[i].config) {
			for _, p := range meet(sys, at, points[i].claims) {
				var putOff []string
				for _, c := range p.putOff {
					putOff = append(putOff, c.key())
				}
				arrows[i] = append(arrows[i], arrow{visit(at.next, p.later), putOff})
			}
		}
	}
	return fair(arrows)
}

func (t Table) has(c config) bool { return c.value < len(t.Has[c.state]) && t.Has[c.state][c.value] }

// A position is a configuration of a run, with the label of the rule that is taken there and what that makes.
type position struct {
	config
	label string
	next  config
}

func (t Table) positions(sys *system.System, c config) (all []position) {
	for _, r := range view.Rules(sys) {
		if v, ok := fire(&r, c.value); ok && r.Left == c.state && t.has(config{r.To, v}) {
			all = append(all, position{c, r.Label, config{r.To, v}})
		}
	}
	return all
}

// meet returns every plan for all the claims at a position.
func meet(sys *system.System, at position, claims []claim) []plan {
	plans := []plan{{}}
	for _, c := range claims {
		plans = both(plans, c.plans(sys, at))
	}
	return plans
}

func both(first, second []plan) (plans []plan) {
	for _, p := range first {
		for _, q := range second {
			plans = append(plans, plan{slices.Concat(p.later, q.later), slices.Concat(p.putOff, q.putOff)})
		}
	}
	return plans
}

func (c claim) plans(sys *system.System, at position) []plan {
	f, operands := c.part, c.part.Operands()
	sub := func(i int, holds bool) []plan { return claim{operands[i], holds, c.registers}.plans(sys, at) }
	when := func(fact bool) []plan {
		if fact == c.holds {
			return []plan{{}}
		}
		return nil
	}
	// A claim joins plans one way if it is that its part holds, and the other way if it is that it fails.
	and, or := both, func(p, q []plan) []plan { return slices.Concat(p, q) }
	promise, again := []plan{{[]claim{c}, []claim{c}}}, []plan{{later: []claim{c}}}
	if !c.holds {
		and, or, promise, again = or, and, again, promise
	}
	switch f.Kind() {
	case property.KindState:
		return when(view.States(sys)[at.state] == f.Name())
	case property.KindFires:
		return when(at.label == f.Name())
	case property.KindCompare:
		if f.Name() != "" {
			return when(f.Op().Holds(at.value - c.registers[f.Name()]))
		}
		return when(f.Op().Holds(at.value - small(f.Value())))
	case property.KindNot:
		return sub(0, !c.holds)
	case property.KindImplies:
		return or(sub(0, !c.holds), sub(1, c.holds))
	case property.KindIff:
		return slices.Concat(both(sub(0, true), sub(1, c.holds)), both(sub(0, false), sub(1, !c.holds)))
	case property.KindNext:
		return []plan{{later: []claim{{operands[0], c.holds, c.registers}}}}
	case property.KindEventually:
		return or(sub(0, c.holds), promise)
	case property.KindAlways:
		return and(sub(0, c.holds), again)
	case property.KindUntil:
		return or(sub(1, c.holds), and(sub(0, c.holds), promise))
	case property.KindRelease:
		return and(sub(1, c.holds), or(sub(0, c.holds), again))
	case property.KindFreeze:
		registers := map[string]int{}
		maps.Copy(registers, c.registers)
		registers[f.Name()] = at.value
		return claim{operands[0], c.holds, registers}.plans(sys, at)
	}
	plans, join := when(false), or
	if f.Kind() == property.KindAnd {
		plans, join = when(true), and
	}
	for i := range operands {
		plans = join(plans, sub(i, c.holds))
	}
	return plans
}

// fair reports whether some strongly connected component has a cycle, and no promise that all its arrows put off.
func fair(arrows [][]arrow) bool {
	component, stuck := components(arrows), map[int][]string{}
	for from := range arrows {
		for _, a := range arrows[from] {
			if c := component[from]; c == component[a.to] {
				always, seen := stuck[c]
				if !seen {
					always = slices.Clone(a.putOff)
				}
				if stuck[c] = slices.DeleteFunc(always, func(key string) bool { return !slices.Contains(a.putOff, key) }); len(stuck[c]) == 0 {
					return true
				}
			}
		}
	}
	return false
}

// components names the strongly connected component of each point, by Kosaraju's algorithm.
func components(arrows [][]arrow) map[int]int {
	var order []int
	seen, sources, component := map[int]bool{}, map[int][]int{}, map[int]int{}
	var down func(int)
	down = func(from int) {
		if !seen[from] {
			seen[from] = true
			for _, a := range arrows[from] {
				sources[a.to] = append(sources[a.to], from)
				down(a.to)
			}
			order = append(order, from)
		}
	}
	var up func(to, name int)
	up = func(to, name int) {
		if _, named := component[to]; !named {
			component[to] = name
			for _, from := range sources[to] {
				up(from, name)
			}
		}
	}
	for i := range arrows {
		down(i)
	}
	for _, i := range slices.Backward(order) {
		up(i, i)
	}
	return component
}
