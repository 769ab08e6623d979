package petri

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// OfSystem returns a net for a system with several counters.
//
// Its places are the counters, the states, and one that holds a token until the run begins. Its transitions are
// the rules, and then a setup transition for each initial configuration. Without branching, the two have the same
// runs. With branching, setup transitions fire any number of times, and all subtrees pool their counters:
// the net then reaches each configuration of the system, and maybe more.
func OfSystem(m *budget.Meter, sys *system.System) *Net {
	k, states, one := sys.Counters(), len(view.States(sys)), num.Of(1)
	n := &Net{Initial: make([]num.Int, k+states+1)}
	add := func(update []num.Int, sources []Arc, to system.State, setup bool) {
		m.Alloc(256 + k)
		var takes, gives []Arc
		for i, z := range update {
			if z.Sign() < 0 {
				takes = append(takes, Arc{Index: i, Factor: z.Neg()})
			} else if z.Sign() > 0 {
				gives = append(gives, Arc{Index: i, Factor: z})
			}
		}
		t := NewTransition(m, linear.Merge(takes, sources), append(gives, Arc{Index: k + int(to), Factor: one}))
		t.Setup = setup
		n.Transitions = append(n.Transitions, t)
	}
	for _, r := range view.Rules(sys) {
		sources := []Arc{{Index: k + int(r.Left), Factor: one}}
		if r.Branches() {
			sources = append(sources, Arc{Index: k + int(r.Right), Factor: one})
		}
		add(r.Vector, sources, r.To, false)
	}
	var begin []Arc
	if !sys.Features().Any(system.Branching) {
		n.Initial[k+states], begin = one, []Arc{{Index: k + states, Factor: one}}
	}
	for _, in := range view.Initial(sys) {
		add(in.Vector, begin, in.State, true)
	}
	return n
}

// AtConfig returns the goal, in the net of a system, of a configuration, or unless exact is set of all that cover it.
func AtConfig(sys *system.System, c system.Config, exact bool) Goal {
	k, one := sys.Counters(), num.Of(1)
	g := Reaches([]Arc{{Index: k + int(c.State), Factor: one}}, one)
	g = Goal{Parts: []Goal{g}}
	if exact || sys.Features().Any(system.Branching) {
		g.Parts = append(g.Parts, Goal{Row: new(linear.AtMost(ones(k, k+len(view.States(sys))+1), one))})
	}
	for i, v := range c.Counters {
		if term := ones(i, i+1); exact {
			g.Parts = append(g.Parts, Goal{Row: new(linear.Exactly(term, v))})
		} else if v.Sign() > 0 {
			g.Parts = append(g.Parts, Reaches(term, v))
		}
	}
	return g
}

func ones(from, to int) []Arc {
	term := make([]Arc, to-from)
	for i := range term {
		term[i] = Arc{Index: from + i, Factor: num.Of(1)}
	}
	return term
}
