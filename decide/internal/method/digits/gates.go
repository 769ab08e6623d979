package digits

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/solve/sat"
)

// The first variable is true.
const (
	yes sat.Lit = 0
	no  sat.Lit = 1
)

// gates writes a circuit into a solver. It folds constants, and makes no gate twice.
type gates struct {
	sat.Solver
	m      *budget.Meter
	ands   map[[2]sat.Lit]sat.Lit
	xors   map[[2]sat.Lit]sat.Lit
	adders map[[3]sat.Lit][2]sat.Lit
}

func newGates(m *budget.Meter) *gates {
	g := &gates{m: m, ands: map[[2]sat.Lit]sat.Lit{}, xors: map[[2]sat.Lit]sat.Lit{}, adders: map[[3]sat.Lit][2]sat.Lit{}}
	g.Add(g.NewVar())
	return g
}

func (g *gates) fresh() sat.Lit {
	g.m.Alloc(200)
	return g.NewVar()
}

// require adds a clause.
func (g *gates) require(lits ...sat.Lit) {
	g.m.Step(4)
	if !slices.Contains(lits, yes) {
		g.m.Alloc(100 + 4*len(lits))
		g.Add(lits...)
	}
}

func (g *gates) and(a, b sat.Lit) sat.Lit {
	a, b = min(a, b), max(a, b)
	switch {
	case a == yes || a == b:
		return b
	case a == no || a == b.Not():
		return no
	}
	out, made := g.ands[[2]sat.Lit{a, b}]
	if !made {
		out = g.or(a.Not(), b.Not()).Not()
		g.ands[[2]sat.Lit{a, b}] = out
	}
	return out
}

func (g *gates) or(lits ...sat.Lit) sat.Lit {
	lits = slices.DeleteFunc(slices.Compact(slices.Sorted(slices.Values(lits))), func(l sat.Lit) bool { return l == no })
	switch {
	case len(lits) == 0:
		return no
	case len(lits) == 1 || lits[0] == yes:
		return lits[0]
	}
	out := g.fresh()
	for _, l := range lits {
		g.require(l.Not(), out)
	}
	g.require(append(lits, out.Not())...)
	return out
}

func (g *gates) xor(a, b sat.Lit) sat.Lit {
	flip := (a ^ b) & 1
	a, b = min(a, b)&^1, max(a, b)&^1
	switch a {
	case b:
		return no ^ flip
	case yes:
		return b.Not() ^ flip
	}
	out, made := g.xors[[2]sat.Lit{a, b}]
	if !made {
		out = g.fresh()
		g.xors[[2]sat.Lit{a, b}] = out
		g.require(a, b, out.Not())
		g.require(a.Not(), b.Not(), out.Not())
		g.require(a, b.Not(), out)
		g.require(a.Not(), b, out)
	}
	return out ^ flip
}

// add returns the sum and the carry of three bits. Unless carries is set, the caller knows that at most one is true.
func (g *gates) add(a, b, c sat.Lit, carries bool) (sum, carry sat.Lit) {
	in := [3]sat.Lit{a, b, c}
	slices.Sort(in[:])
	a, b, c = in[0], in[1], in[2]
	switch {
	case !carries:
		return g.and(a.Not(), g.and(b.Not(), c.Not())).Not(), no
	case a == no:
		return g.xor(b, c), g.and(b, c)
	case a == yes:
		return g.xor(b, c).Not(), g.and(b.Not(), c.Not()).Not()
	}
	out, made := g.adders[in]
	if !made {
		out = [2]sat.Lit{g.fresh(), g.fresh()}
		g.adders[in] = out
		g.fullAdder(a, b, c, out[0], out[1])
		g.fullAdder(a.Not(), b.Not(), c.Not(), out[0].Not(), out[1].Not())
	}
	return out[0], out[1]
}

// fullAdder writes one of the two symmetric halves of the clauses. The last three are implied, but
// let the inputs follow from the outputs (Eén and Sörensson, "Translating Pseudo-Boolean Constraints into SAT").
func (g *gates) fullAdder(a, b, c, sum, carry sat.Lit) {
	g.require(a, b, c, sum.Not())
	for range 3 {
		g.require(a, b.Not(), c.Not(), sum.Not())
		g.require(a, b, carry.Not())
		g.require(a.Not(), sum, carry)
		a, b, c = b, c, a
	}
}

// choose returns n literals, of which exactly one holds if used does, and else none.
func (g *gates) choose(used sat.Lit, n int) []sat.Lit {
	choices := make([]sat.Lit, n)
	if n == 0 {
		g.require(used.Not())
	}
	if n > 5 {
		half := g.choose(used, 2)
		return append(g.choose(half[0], n/2), g.choose(half[1], n-n/2)...)
	}
	for i := range choices {
		switch {
		case n == 1:
			return []sat.Lit{used}
		case n == 2 && i == 1 && used == yes:
			return []sat.Lit{choices[0], choices[0].Not()}
		}
		choices[i] = g.fresh()
		g.require(choices[i].Not(), used)
		for _, earlier := range choices[:i] {
			g.require(earlier.Not(), choices[i].Not())
		}
	}
	g.require(append(slices.Clone(choices), used.Not())...)
	return choices
}

// pick returns a bit that equals that of the choice which holds. With no choice it may be anything.
func (g *gates) pick(choices, bits []sat.Lit) sat.Lit {
	g.m.Step(len(bits))
	if !slices.ContainsFunc(bits, func(l sat.Lit) bool { return l != bits[0] }) {
		return bits[0]
	}
	if !slices.ContainsFunc(bits, func(l sat.Lit) bool { return l != yes && l != no }) {
		var setting []sat.Lit
		for i, l := range bits {
			if l == yes {
				setting = append(setting, choices[i])
			}
		}
		return g.or(setting...)
	}
	out := g.fresh()
	for i, l := range bits {
		g.require(choices[i].Not(), l.Not(), out)
		g.require(choices[i].Not(), l, out.Not())
	}
	g.require(append(slices.Clone(bits), out.Not())...)
	return out
}
