package induction

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/internal/machine/located"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

// A cube is configurations of a location from which an edge leads into the next cube, or which are the goal if there is none.
type cube struct {
	location int
	where    *net.Condition
	edge     *located.Edge
	next     *cube
}

// A blocking goes back from the goal, within an invariant.
type blocking struct {
	*analysis
	invariant []*net.Condition
	into      [][]*located.Edge
	// By location, the cubes that are blocked, and those of them that are more than a point. The points are in seen.
	blocked, wide [][]*net.Condition
	seen          map[string]bool
	queue         []*cube
}

func newBlocking(a *analysis, goals []*net.Condition) *blocking {
	n := len(a.From)
	b := &blocking{analysis: a, into: make([][]*located.Edge, n), blocked: make([][]*net.Condition, n), wide: make([][]*net.Condition, n), seen: map[string]bool{}}
	for l, edges := range a.From {
		b.invariant = append(b.invariant, net.Or(a.within(l)...))
		for _, e := range edges {
			b.into[e.To] = append(b.into[e.To], e)
		}
		if !located.Never(goals[l]) {
			b.queue = append(b.queue, &cube{location: l, where: goals[l]})
		}
	}
	return b
}

// advance blocks cubes until none is left, or one has the start. It then returns the run from there.
func (b *blocking) advance() (run []petri.Firing, reached bool) {
	for len(b.queue) > 0 {
		c := b.queue[0]
		if c.location == b.Start && c.where.Holds(located.At(b.Initial)) {
			var path []int
			for ; c.next != nil; c = c.next {
				path = append(path, c.edge.Transition)
			}
			return netgraph.Run(path), true
		}
		b.block(c)
		b.queue = b.queue[1:]
	}
	return nil, false
}

// block blocks a cube if it has anything new within the invariant. It changes nothing before its last step.
func (b *blocking) block(c *cube) {
	l, where := c.location, c.where
	point, ok := b.solve(where)
	if !ok {
		return
	}
	key, single := fmt.Sprint(l, point), b.exactly(point)
	if _, wide := b.solve(where, net.Not(single)); wide {
		if _, fresh := b.solve(where, b.invariant[l], net.Not(net.Or(b.blocked[l]...))); !fresh {
			return
		}
		where, key = b.plainly(where), ""
	} else if where = single; b.seen[key] || !b.invariant[l].Holds(located.At(point)) || net.Or(b.wide[l]...).Holds(located.At(point)) {
		return
	}
	b.m.Alloc(512 * (1 + len(b.into[l])) * (1 + len(point)))
	if b.seen[key], b.blocked[l] = true, append(b.blocked[l], where); key == "" {
		b.wide[l] = append(b.wide[l], where)
	}
	for _, e := range b.into[l] {
		b.queue = append(b.queue, &cube{e.From, net.And(e.Guard, where.Substitute(e.Update.Of)), e, c})
	}
}

func (b *blocking) exactly(point []num.Int) *net.Condition {
	parts := make([]*net.Condition, len(point))
	for i, v := range point {
		parts[i] = net.Compare(net.Tokens(net.Place(i)), net.Equal, net.Constant(v))
	}
	return net.And(parts...)
}

// conditions returns the invariant of each location, without what is blocked. One that was left out has no cells, and allows anything.
func (b *blocking) conditions() []*net.Condition {
	all := make([]*net.Condition, len(b.From))
	for l := range all {
		cells := b.within(l)
		for i, c := range cells {
			cells[i] = b.plainly(c)
		}
		for i := len(cells) - 1; i >= 0; i-- {
			others := slices.Delete(slices.Clone(cells), i, i+1)
			if _, needed := b.solve(cells[i], net.Not(net.Or(others...))); !needed {
				cells = others
			}
		}
		if all[l] = net.And(net.Or(cells...), net.Not(net.Or(b.blocked[l]...))); b.tests[l] == nil {
			all[l] = net.Truth(true)
		}
		all[l] = all[l].Substitute(func(v net.Place) net.Term { return net.Tokens(net.Place(b.Places[v])) })
	}
	return all
}
