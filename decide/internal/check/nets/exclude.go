package nets

import (
	"errors"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

// A Problem asks whether a net reaches a marking that meets a goal.
type Problem struct {
	*Net
	Goal Goal
}

// A checker knows which places can ever be marked, and so which transitions are live.
type checker struct {
	*Net
	m        *budget.Meter
	markable []bool
	// Of the live transitions: those that take from each place, those that give to it, and their effects on it.
	takers, givers [][]int
	changes        [][]arc
	sources        []int // that take nothing
}

// excludedBy returns nil if the proof shows that no reachable marking meets the goal.
func (q Problem) excludedBy(m *budget.Meter, p *exclusion.Proof) error {
	q, err := q.Subject(m, p)
	if err != nil {
		return err
	}
	c := newChecker(m, q.Net)
	switch {
	case p.Bound.IsInf():
		return errors.New("a bound is finite")
	case p.Cases != nil:
		return c.equation(q.Goal, p.Cases)
	case p.Inductive != nil:
		return q.inductive(m, p.Inductive)
	case p.Backward != nil:
		return c.backward(q.Goal, p.Backward)
	case p.Forward != nil:
		return c.forward(q.Goal, p.Forward)
	}
	return errors.New("the proof is empty")
}

// Subject returns the problem that a proof speaks of. Its net meets its goal if q's does.
func (q Problem) Subject(m *budget.Meter, p *exclusion.Proof) (_ Problem, err error) {
	if len(p.Units) > 0 {
		q, err = q.inUnits(m, p.Units)
	}
	if err == nil && p.Reversed {
		return q.reversed(m)
	} else if err == nil && p.Cases != nil && (!q.Plain() || q.Goal.dividesSomewhere()) {
		n := q.Relaxed(m)
		return Problem{n, n.withoutRemainders(m, q.Goal)}, nil
	}
	return q, err
}

// Markable tells which places can ever have a token, as far as the checker can see.
func (n *Net) Markable(m *budget.Meter) []bool { return newChecker(m, n).markable }

// newChecker finds what could be marked if one token were as good as any number, and never used up.
func newChecker(m *budget.Meter, n *Net) *checker {
	places := len(n.Initial)
	m.Alloc(100*places + 100*len(n.Transitions))
	c := &checker{Net: n, m: m, markable: make([]bool, places), takers: make([][]int, places), givers: make([][]int, places), changes: make([][]arc, places)}
	waiting, lacks := make([][]int, places), make([]int, len(n.Transitions))
	var live []int
	for i, t := range n.Transitions {
		for _, a := range t.Takes {
			waiting[a.Index] = append(waiting[a.Index], i)
		}
		if lacks[i] = len(t.Takes); lacks[i] == 0 {
			live, c.sources = append(live, i), append(c.sources, i)
		}
	}
	mark := func(p int) {
		for _, t := range waiting[p] {
			if lacks[t]--; lacks[t] == 0 {
				live = append(live, t)
			}
		}
		c.markable[p], waiting[p] = true, nil
	}
	for p, count := range n.Initial {
		if count.Sign() > 0 {
			mark(p)
		}
	}
	for i := 0; i < len(live); i++ {
		t := &n.Transitions[live[i]]
		for _, a := range t.Takes {
			c.takers[a.Index] = append(c.takers[a.Index], live[i])
		}
		for _, a := range t.Gives {
			c.givers[a.Index] = append(c.givers[a.Index], live[i])
			mark(a.Index)
		}
		for _, a := range t.Assign {
			if len(a.Terms) > 0 || a.Offset.Sign() > 0 {
				mark(a.Place)
			}
		}
		for _, a := range t.Effect {
			c.changes[a.Index] = append(c.changes[a.Index], arc{Index: live[i], Factor: a.Factor})
		}
	}
	return c
}

// live reports whether all the places that t takes from are markable.
func (c *checker) live(t Transition) bool {
	return !slices.ContainsFunc(t.Takes, func(a arc) bool { return !c.markable[a.Index] })
}

// change returns what each live transition adds to a sum over places.
func (c *checker) change(sum []arc) []arc {
	var all []arc
	for _, a := range sum {
		c.m.Step(1 + 4*len(c.changes[a.Index])*(1+a.Factor.Words()))
		for _, t := range c.changes[a.Index] {
			c.m.Alloc(8 * (t.Factor.Words() + a.Factor.Words()))
			all = append(all, arc{Index: t.Index, Factor: t.Factor.Mul(a.Factor)})
		}
	}
	return linear.Merge(all)
}

// initially returns the value of a sum over places at the initial marking.
func (c *checker) initially(sum []arc) num.Int {
	value := linear.Value(sum, c.Initial)
	c.m.Alloc(8 * value.Words())
	return value
}

// wellFormed reports whether the lists name places in ascending order, with positive counts.
func (c *checker) wellFormed(lists [][]arc, infinite bool) bool {
	for _, list := range lists {
		c.m.Step(1 + len(list))
		for i, a := range list {
			if a.Index < 0 || a.Index >= len(c.Initial) || i > 0 && a.Index <= list[i-1].Index || a.Factor.Sign() <= 0 || a.Factor.IsInf() && !infinite {
				return false
			}
		}
	}
	return true
}

// sparse lists the places that have tokens.
func sparse(marking []num.Int) (arcs []arc) {
	for p, count := range marking {
		if count.Sign() > 0 {
			arcs = append(arcs, arc{Index: p, Factor: count})
		}
	}
	return arcs
}

// tokens returns the count of a place in a list.
func tokens(list []arc, p int) num.Int {
	if i, ok := slices.BinarySearchFunc(list, p, func(a arc, p int) int { return a.Index - p }); ok {
		return list[i].Factor
	}
	return num.Int{}
}

func covers(large, small []arc) bool {
	return !slices.ContainsFunc(small, func(a arc) bool { return tokens(large, a.Index).Less(a.Factor) })
}
