package levels

import (
	"iter"
	"slices"

	"github.com/bva-lang/bva/decide/internal/solve/sat"
)

// A chooser picks atoms that open a path through a network and can all hold at
// once. A SAT solver proposes sets of atoms. It learns from the network which
// are too few, and from the Chinese remainder theorem which clash.
type chooser struct {
	*problem
	network  *network
	order    order
	solver   sat.Solver
	literals map[int]sat.Lit // of the atoms that have come up
	met      []int           // those atoms, in order
}

// boxes yields boxes of widths that the order allows and with which the goal is
// reached, and with each the least such order. Together they hold all such widths.
func (p *problem) boxes(o order) iter.Seq2[box, order] {
	return func(yield func(box, order) bool) {
		p.orders++
		if _, ok := o.settle(p.meter, o.anyWidths()); !ok {
			return
		}
		c := chooser{problem: p, network: p.weave(o), order: o, literals: map[int]sat.Lit{}}
		for c.network.end >= 0 && c.solver.Solve(p.meter) {
			p.meter.Step(2 * len(c.network.nodes))
			atoms, reached := c.network.follow(c.chosen)
			if !reached {
				c.require(atoms)
				continue
			}
			if b, settled, ok := c.combine(atoms); !ok {
				atoms = c.clash(atoms)
			} else if !yield(b, settled) {
				return
			}
			c.forbid(atoms...)
		}
	}
}

func (c *chooser) chosen(atom int) bool {
	l, ok := c.literals[atom]
	return ok && c.solver.Value(l)
}

// require asks for one of the atoms.
func (c *chooser) require(atoms []int) {
	clause := make([]sat.Lit, len(atoms))
	for i, a := range atoms {
		if _, ok := c.literals[a]; !ok {
			c.introduce(a)
		}
		clause[i] = c.literals[a]
	}
	c.solver.Add(clause...)
}

// introduce gives an atom a variable. Congruences that agree in pairs agree altogether, so most clashes are known from here on.
func (c *chooser) introduce(a int) {
	c.literals[a] = c.solver.NewVar()
	c.meter.Step(3 * len(c.met))
	for _, b := range c.met {
		if x, y := c.network.atoms[a], c.network.atoms[b]; x.gap == y.gap {
			if _, meet := x.widths.Intersect(y.widths); !meet {
				c.forbid(a, b)
			}
		}
	}
	c.met = append(c.met, a)
}

// forbid rules out that all the atoms are chosen.
func (c *chooser) forbid(atoms ...int) {
	clause := make([]sat.Lit, len(atoms))
	for i, a := range atoms {
		clause[i] = c.literals[a].Not()
	}
	c.solver.Add(clause...)
}

// combine returns the widths that meet all the atoms, and whether the order allows any.
func (c *chooser) combine(atoms []int) (b box, settled order, ok bool) {
	b = c.order.anyWidths()
	for _, i := range atoms {
		c.meter.Step(10)
		a := c.network.atoms[i]
		if b[a.gap], ok = b[a.gap].Intersect(a.widths); !ok {
			return nil, nil, false
		}
	}
	settled, ok = c.order.settle(c.meter, b)
	return b, settled, ok
}

// clash shrinks a set of atoms that cannot all hold to one from which none can be dropped.
func (c *chooser) clash(atoms []int) []int {
	for i := len(atoms) - 1; i >= 0; i-- {
		fewer := slices.Delete(slices.Clone(atoms), i, i+1)
		if _, _, ok := c.combine(fewer); !ok {
			atoms = fewer
		}
	}
	return atoms
}
