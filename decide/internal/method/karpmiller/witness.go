package karpmiller

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// A goal is a run to a node whose infinite counters are at least those of atLeast.
type goal struct {
	*node
	atLeast []num.Int
}

type goalKey struct {
	*node
	atLeast string
}

// goalOf forgets what is asked of finite counters, which are met exactly.
func goalOf(n *node, atLeast []num.Int) goal {
	g := goal{n, make([]num.Int, len(n.Counters))}
	for i, v := range atLeast {
		if n.Counters[i].IsInf() {
			g.atLeast[i] = num.Max(v, num.Int{})
		}
	}
	return g
}

// realise returns a run for a node. Needs are passed down the derivation, and
// each acceleration turns as often as meets them.
func realise(m *budget.Meter, sys *system.System, n *node, atLeast []num.Int) *proof.Node {
	b := run.Builder[goal, goalKey]{Key: func(g goal) goalKey { return goalKey{g.node, fmt.Sprint(g.atLeast)} }}
	b.Plan = func(g goal) run.Plan[goal] {
		switch {
		case g.main == nil:
			return run.Done[goal](run.Start(g.State, g.Counters...))
		case g.cycle != nil:
			return planCycle(sys, g)
		}
		return planRule(sys, g)
	}
	return b.Build(m, goalOf(n, atLeast))
}

// assured returns what every run for a node has of a counter. The node may be nil.
func assured(n *node, counter int) num.Int {
	if n == nil || n.Counters[counter].IsInf() {
		return num.Int{}
	}
	return n.Counters[counter]
}

func planRule(sys *system.System, g goal) run.Plan[goal] {
	mainNeed, sideNeed := make([]num.Int, len(g.atLeast)), make([]num.Int, len(g.atLeast))
	for i, z := range view.Rules(sys)[g.rule].Vector {
		need := g.atLeast[i].Sub(z).Sub(assured(g.main, i)).Sub(assured(g.side, i))
		if g.main.Counters[i].IsInf() {
			mainNeed[i] = need
		} else {
			sideNeed[i] = need
		}
	}
	sources := []goal{goalOf(g.main, mainNeed)}
	if g.side != nil {
		sources = append(sources, goalOf(g.side, sideNeed))
	}
	if g.sideFirst {
		slices.Reverse(sources)
	}
	return run.ByRule(sys, g.rule, sources...)
}

// planCycle repeats only the cycle's rules. What accelerations inside it
// supplied is infinite in main already, and is asked of that instead.
func planCycle(sys *system.System, g goal) run.Plan[goal] {
	var steps []proof.Step
	var sides []goal
	gain, dip := make([]num.Int, len(g.atLeast)), make([]num.Int, len(g.atLeast))
	for _, s := range g.cycle {
		steps = append(steps, proof.Step{Rule: s.rule, SideFirst: s.sideFirst})
		if s.side != nil {
			sides = append(sides, goalOf(s.side, nil))
		}
		for i, z := range view.Rules(sys)[s.rule].Vector {
			gain[i] = gain[i].Add(z).Add(assured(s.side, i))
			dip[i] = num.Max(dip[i], gain[i].Neg())
		}
	}
	var turns num.Int
	for i, v := range g.main.Counters {
		if g.Counters[i].IsInf() && !v.IsInf() {
			turns = num.Max(turns, g.atLeast[i].Sub(v).CeilDiv(gain[i]))
		}
	}
	need := slices.Clone(g.atLeast)
	for i := 0; i < len(need) && turns.Sign() > 0; i++ {
		lastTurn := dip[i].Sub(turns.Plus(-1).Mul(num.Min(gain[i], num.Int{})))
		need[i] = num.Max(need[i].Sub(turns.Mul(gain[i])), lastTurn)
	}
	return run.ByCycle(sys, goalOf(g.main, need), steps, sides, turns)
}
