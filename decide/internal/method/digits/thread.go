package digits

import (
	"slices"

	"github.com/bva-lang/bva/decide/internal/data/queue"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/internal/solve/sat"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A thread has a place for each state that its path may pass.
type thread struct {
	places map[system.State]*place
	// sides has, for each number of branchings above a rule, the thread of that rule's other source.
	sides []*thread
}

// A place is a state in a thread, or the constant of a state that has only one run.
type place struct {
	state system.State
	users []sat.Lit // the choices that need it
	depth int       // the most branchings above it in its thread
	used  sat.Lit
	ways  []way
	// Its value is the word less the debt. Only a falling state has a debt: if the value at the target is not negative, neither is its own.
	word
	debt word
	node *proof.Node // its run, once that is known
}

// A way makes a place: by a rule, or from the start.
type way struct {
	chosen      sat.Lit
	rule        int
	left, right *place // both are nil for a start
	start       natset.Progression
}

// need returns the place of a state in a thread, and notes a choice that needs it.
func (c *circuit) need(t *thread, q system.State, user sat.Lit, depth int) *place {
	if p := c.only[q]; p != nil {
		if p.envelope == nil {
			p.word = c.constant(p.lo)
		}
		return p
	}
	if t.places[q] == nil {
		c.m.Alloc(400)
		t.places[q] = &place{state: q}
	}
	p := t.places[q]
	p.users, p.depth = append(p.users, user), max(p.depth, depth)
	return p
}

// write adds a thread to the circuit, given the places that others need: first its choices from above, and then its words from below.
func (c *circuit) write(t *thread) {
	pending := queue.New(func(p, q *place) bool { return c.Component(p.state) > c.Component(q.state) })
	for _, p := range t.places {
		pending.Push(p)
	}
	var order []*place
	for pending.Len() > 0 {
		p := pending.Pop()
		order = append(order, p)
		c.branch(t, p, func(q system.State, user sat.Lit, depth int) *place {
			known := len(t.places)
			source := c.need(t, q, user, depth)
			if len(t.places) > known {
				pending.Push(source)
			}
			return source
		})
	}
	if c.places += len(order); c.places > mostPlaces {
		c.m.GiveUp(tooLarge)
	}
	for _, side := range t.sides {
		c.write(side)
	}
	for _, p := range slices.Backward(order) {
		c.compute(p)
	}
}

// branch gives a place its ways. Follow returns the place of a source in the same thread.
func (c *circuit) branch(t *thread, p *place, follow func(q system.State, user sat.Lit, depth int) *place) {
	for _, in := range c.Initial(p.state) {
		for _, values := range in.Values.Sorted() {
			p.ways = append(p.ways, way{start: values})
		}
	}
	starts, rules := len(p.ways), c.Into(p.state)
	p.used, p.ways = c.or(p.users...), append(p.ways, make([]way, len(rules))...)
	for i, chosen := range c.choose(p.used, len(p.ways)) {
		w := &p.ways[i]
		if w.chosen = chosen; i < starts {
			continue
		}
		w.rule = rules[i-starts]
		r := &c.Rules[w.rule]
		switch {
		case !r.Branches():
			w.left = follow(r.Left, chosen, p.depth)
		case c.only[r.Left] != nil || c.only[r.Right] != nil:
			w.left, w.right = follow(r.Left, chosen, p.depth), follow(r.Right, chosen, p.depth)
		default:
			for len(t.sides) <= p.depth {
				t.sides = append(t.sides, &thread{places: map[system.State]*place{}})
			}
			w.left, w.right = follow(r.Left, chosen, p.depth+1), c.need(t.sides[p.depth], r.Right, chosen, 0)
		}
	}
}

// compute gives a place its word. The ways with the same sources share one adder, whose constant is that of the choice.
func (c *circuit) compute(p *place) {
	var groups [][]way
	index := map[[2]*place]int{}
	for _, w := range p.ways {
		i, known := index[[2]*place{w.left, w.right}]
		if !known || w.left == nil {
			i, index[[2]*place{w.left, w.right}], groups = len(groups), len(groups), append(groups, nil)
		}
		groups[i] = append(groups[i], w)
	}
	choices, words, debts := make([]sat.Lit, len(groups)), make([]word, len(groups)), make([]word, len(groups))
	for i, ways := range groups {
		choices[i] = p.used
		if len(groups) > 1 {
			choices[i] = c.or(chosen(ways)...)
		}
		words[i], debts[i] = c.apply(choices[i], ways)
		if !c.falling[p.state] {
			words[i], debts[i] = c.minus(choices[i], words[i], debts[i]), c.constant(num.Int{})
		}
	}
	if len(groups) == 0 {
		words, debts = []word{c.constant(num.Int{})}, []word{c.constant(num.Int{})}
	}
	p.word, p.debt = c.either(choices, words), c.either(choices, debts)
	c.avoid(p)
}

func chosen(ways []way) (choices []sat.Lit) {
	for _, w := range ways {
		choices = append(choices, w.chosen)
	}
	return choices
}

// apply returns the word and the debt that ways with the same sources make. One of them is chosen if used holds.
func (c *circuit) apply(used sat.Lit, ways []way) (gain, debt word) {
	if ways[0].left == nil {
		return c.member(used, c.progression(ways[0].start)), c.constant(num.Int{})
	}
	before := ways[0].left.word
	if ways[0].right != nil {
		before = c.sum(before, ways[0].right.word)
		c.confine(used, before, ways[0].left.word, ways[0].right.word)
	}
	gains, losses := make([]word, len(ways)), make([]word, len(ways))
	for i, w := range ways {
		update := c.number(c.Rules[w.rule].Update)
		gains[i], losses[i] = c.constant(num.Max(update, num.Int{})), c.constant(num.Max(update.Neg(), num.Int{}))
		for _, test := range c.Rules[w.rule].Tests {
			c.require(w.chosen.Not(), c.passes(before, test.Op, c.number(test.Value)))
		}
	}
	choices := chosen(ways)
	return c.sum(before, c.either(choices, gains)), c.sum(ways[0].left.debt, c.either(choices, losses))
}

func (c *circuit) passes(w word, op system.Op, n num.Int) sat.Lit {
	switch op {
	case system.Equal:
		return c.between(w, n, n)
	case system.NotEqual:
		return c.between(w, n, n).Not()
	case system.Less:
		return c.atLeast(w, n).Not()
	case system.AtMost:
		return c.atLeast(w, n.Plus(1)).Not()
	case system.Greater:
		return c.atLeast(w, n.Plus(1))
	}
	return c.atLeast(w, n)
}

func (c *circuit) avoid(p *place) {
	const mostListed = 1 << 12
	for _, values := range c.Sys.Avoided(p.state).Sorted() {
		c.m.Step(4)
		switch values, some := c.progression(values).Clip(p.lo, p.hi); {
		case !some:
		case values.IsPoint() || values.Step.Is(1):
			c.require(p.used.Not(), c.between(p.word, values.Lo, values.Hi).Not())
		case num.Of(mostListed).Less(values.Len()):
			c.m.GiveUp("a state avoids too many values that lie apart")
		default:
			for v := values.Lo; !values.Hi.Less(v); v = v.Add(values.Step) {
				c.require(p.used.Not(), c.between(p.word, v, v).Not())
			}
		}
	}
}

// runTo returns the run to a place that the solver's model uses.
func (c *circuit) runTo(p *place) *proof.Node {
	var path []*way
	for ; p.node == nil; p = path[len(path)-1].left {
		c.m.Step(len(p.ways))
		w := &p.ways[slices.IndexFunc(p.ways, func(w way) bool { return c.Value(w.chosen) })]
		if w.left == nil {
			start := w.start.Lo
			if !w.start.IsPoint() {
				start = c.value(p.word)
			}
			p.node = run.Start(p.state, start)
			break
		}
		path = append(path, w)
	}
	n := p.node
	for _, w := range slices.Backward(path) {
		var right *proof.Node
		if w.right != nil {
			right = c.runTo(w.right)
		}
		n = run.Apply(c.Sys, w.rule, n, right)
	}
	return n
}
