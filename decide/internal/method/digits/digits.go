package digits

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A circuit may have mostPlaces states in all its threads.
const (
	mostPlaces = 100_000
	tooLarge   = "a run can be too large a tree to write as a circuit"
)

type solver struct{ *graph.Graph }

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return solver{g} }

// A circuit is that of one question.
type circuit struct {
	*graph.Graph
	*gates
	base base
	only map[system.State]*place // the constant of each state that has just one run
	// falling has the states above which the counter only falls, and nothing looks at it until the target.
	falling map[system.State]bool
	places  int
}

func (s solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	target, wanted := q.States[0], q.Wanted()
	if !s.Acyclic(target) {
		m.GiveUp("a cycle of rules leads to the target")
	}
	c := &circuit{Graph: s.Graph, gates: newGates(m), only: map[system.State]*place{}, falling: map[system.State]bool{}}
	cone := c.Cone([]system.State{target})
	if treeSize(m, s.Graph, cone) > mostPlaces {
		m.GiveUp(tooLarge)
	}
	c.base = findBase(m, s.Graph, cone, target, wanted)
	c.findConstants(cone)
	c.findFalling(cone)
	t := &thread{places: map[system.State]*place{}}
	root := c.need(t, target, yes, 0)
	c.write(t)
	c.aim(root, c.progression(wanted))
	var a ask.Answer
	if c.Solve(m) {
		n := c.runTo(root)
		a = ask.Reached(s.Sys, func(*budget.Meter) *proof.Node { return n })
	}
	a.Note = fmt.Sprintf("states in the circuit: %d", c.places)
	return a
}

// aim requires that the root has one of the wanted values.
func (c *circuit) aim(root *place, wanted natset.Progression) {
	values, some := wanted.Clip(num.Int{}, root.hi)
	switch {
	case !some:
		c.require()
	case wanted.Step.Is(1) && !wanted.IsPoint():
		c.require(c.between(c.minus(yes, root.word, root.debt), wanted.Lo, wanted.Hi))
	default:
		c.require(c.equal(root.word, c.sum(root.debt, c.member(yes, values))))
	}
}

// number returns a constant as the circuit writes it, and progression does that to the ends of one.
func (c *circuit) number(n num.Int) num.Int { return c.base.inBits(c.m, n) }

func (c *circuit) progression(p natset.Progression) natset.Progression {
	p.Lo, p.Hi = c.number(p.Lo), c.number(p.Hi)
	return p
}

// isForced reports whether there is one way to make q, which has no test, given which states have only one run.
func isForced(g *graph.Graph, q system.State, single func(system.State) bool) bool {
	starts, rules := g.Initial(q), g.Into(q)
	switch {
	case len(starts)+len(rules) != 1 || !g.Sys.Avoided(q).IsEmpty():
		return false
	case len(starts) == 1:
		values := starts[0].Values.Sorted()
		return len(values) == 1 && values[0].IsPoint()
	}
	r := &g.Rules[rules[0]]
	return len(r.Tests) == 0 && single(r.Left) && (!r.Branches() || single(r.Right))
}

// treeSize returns the most nodes in a run, not counting those that are forced. It stops counting beyond mostPlaces.
func treeSize(m *budget.Meter, g *graph.Graph, cone []system.State) (most int) {
	sizes := make(map[system.State]int, len(cone))
	for _, q := range cone {
		m.Step(8 * (1 + len(g.Into(q))))
		if isForced(g, q, func(p system.State) bool { return sizes[p] == 0 }) {
			continue
		}
		sizes[q] = 1
		for _, rule := range g.Into(q) {
			sizes[q] = max(sizes[q], 1+sizes[g.Rules[rule].Left]+sizes[g.Rules[rule].Right])
		}
		if most = max(most, sizes[q]); most > mostPlaces {
			break
		}
	}
	return most
}

func (c *circuit) findConstants(cone []system.State) {
	for _, q := range cone {
		if !isForced(c.Graph, q, func(p system.State) bool { return c.only[p] != nil }) {
			continue
		}
		p := &place{state: q, debt: c.constant(num.Int{})}
		if starts := c.Initial(q); len(starts) == 1 {
			start, _ := starts[0].Values.Min()
			p.node, p.lo = run.Start(q, start), c.number(start)
		} else {
			rule := c.Into(q)[0]
			r := &c.Rules[rule]
			left, right := c.only[r.Left], cmp.Or(c.only[r.Right], &place{})
			p.node, p.lo = run.Apply(c.Sys, rule, left.node, right.node), left.lo.Add(right.lo).Add(c.number(r.Update))
		}
		c.m.Alloc(400 + 16*p.lo.Words())
		if p.lo.Sign() >= 0 {
			c.only[q] = p
		}
	}
}

func (c *circuit) findFalling(cone []system.State) {
	watched := map[system.State]bool{}
	for _, q := range slices.Backward(cone) {
		c.falling[q] = !watched[q] && c.Sys.Avoided(q).IsEmpty()
		for _, rule := range c.Into(q) {
			if r := &c.Rules[rule]; !c.falling[q] || r.Branches() || len(r.Tests) > 0 || r.Update.Sign() > 0 {
				watched[r.Left], watched[r.Right] = true, true
			}
		}
	}
}

// Suits reports whether no cycle leads to the target, and there can be too many values for the methods that list them.
func Suits(g *graph.Graph, q ask.Question) bool {
	const shortBits = 12
	long := func(r system.Rule) bool { return r.Update.BitLen() > shortBits }
	cyclic := func(p system.State) bool { return !g.Acyclic(p) }
	return !slices.ContainsFunc(q.States, cyclic) && slices.ContainsFunc(g.Rules, long)
}

// Handicap cuts its share, since one of its steps takes longer than those of the others. It cuts it
// further where the circuit is large, and the others can share the subtrees that it must copy.
func Handicap(g *graph.Graph, q ask.Question) int64 {
	const manyRules = 20_000
	if len(g.Rules) > manyRules || treeSize(nil, g, g.Cone(q.States)) > mostPlaces/5 {
		return 32
	}
	return 4
}
