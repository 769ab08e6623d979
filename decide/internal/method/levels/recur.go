package levels

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/peaks"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

// repeated names the fresh parameter that holds the value which recurs. No script can write it.
const repeated = "#repeated"

// recur is Theorem 13: a state recurs if and only if one of its configurations
// repeats, or a run escapes upwards through it.
func (s solver) recur(m *budget.Meter, q ask.Question) ask.Answer {
	loops := peaks.NewLoops(m, s.Sys, peaks.Uncapped(s.Sys))
	for _, f := range q.States {
		if !s.Cyclic(s.Component(f)) {
			continue
		}
		confirm := ask.Question{Kind: ask.Recur, States: []system.State{f}}
		if loops.Gains(m, f) {
			_, cycle, _ := loops.Walk(f)
			if found := s.escapes(m, f, cycle); found != nil {
				return s.confirmed(found, confirm, "a run escapes upwards")
			}
		}
		if found := s.repeats(m, f); found != nil {
			confirm.Counters = []num.Int{found[found.levelOf(repeated)].value}
			return s.confirmed(found, confirm, "a configuration repeats")
		}
	}
	return ask.Answer{Note: "no configuration repeats and no run escapes upwards"}
}

// escapes looks for a run that gets above every level at the lowest point of a
// cycle that gains and has no upper bound, from where nothing stops it.
func (s solver) escapes(m *budget.Meter, f system.State, cycle []int) order {
	lowest := s.Rules[cycle[0]].Left
	var height, least num.Int
	for _, i := range cycle {
		if height = height.Add(s.Rules[i].Update); height.Less(least) {
			lowest, least = s.Rules[i].To, height
		}
	}
	a := newAutomaton(m)
	ports := a.begin(s.Graph, f)
	constants, params := a.symbols()
	above := []system.Test{{Op: system.Greater, Value: constants[len(constants)-1]}}
	for _, x := range params {
		above = append(above, system.Test{Op: system.Greater, Param: x})
	}
	a.add(ports[lowest].out, a.goal, 0, above...)
	p := newProblem(a)
	return p.solve(p.constants, p.params)
}

// repeats looks for a run that notes its value at f, and in a copy of f's component comes back with it.
func (s solver) repeats(m *budget.Meter, f system.State) order {
	a, same := newAutomaton(m), system.Test{Op: system.Equal, Param: repeated}
	before, again := a.begin(s.Graph, f), a.include(s.Graph, s.Members(s.Component(f)))
	a.add(before[f].out, again[f].out, 0, same)
	a.add(again[f].in, a.goal, 0, same)
	p := newProblem(a)
	return p.solve(p.constants, p.params)
}
