package ilp

import (
	"slices"

	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

const (
	facesFrom = 10 // the dimension above which a lattice costs far more than the simplex method
	lightFrom = 60 // the dimension above which even the simplex method is slow on large numbers
	lightBits = 8  // the longest factor in a row that is still light
	faceNodes = 4  // the nodes that the search of a face may visit, for each of its dimensions
)

// faces looks for a solution that uses few variables, since a problem with many
// tends to have one. It reports whether it has decided the problem.
func (pre *presolved) faces(p linear.Problem, cost []linear.Term, sys system) (result, bool) {
	d, light := sys.dimension(), sys
	light.rows = slices.DeleteFunc(slices.Clone(sys.rows), func(r row) bool { return r.a.bits() > lightBits })
	pre.m.Step(d * len(sys.rows) / 8)
	if d > lightFrom && len(light.rows) < len(sys.rows) {
		t, refuted := pre.relax(light)
		if t == nil {
			return result{proof: refuted}, true
		}
		if r := pre.walk(p, cost, t, 2*facesFrom); r.found {
			return r, true
		}
	}
	t, refuted := pre.relax(sys)
	if t == nil {
		return result{proof: refuted}, true
	}
	if y, ok := t.vertex().integer(); ok {
		return result{found: true, point: pre.lift(y, one)}, true
	}
	if tidy, boxes, _, ok := (&solver{m: pre.m}).tidy(sys); !ok || 2*len(narrowBoxes(boxes)) > len(tidy.rows)-d/2 {
		return result{}, false // the search does better
	}
	r := pre.walk(p, cost, t, 3*d/4)
	return r, r.found
}

// walk goes from an optimal vertex to its neighbours. Now and then it searches the
// face on which the variables not yet met are 0, until that exceeds the given dimension.
func (pre *presolved) walk(p linear.Problem, cost []linear.Term, t *tableau, dimension int) result {
	met, count := make([]bool, p.Variables), 0
	meet := func(y vector, scale num.Int) {
		for v, x := range pre.lift(y, scale) {
			if nonzero(x) && !met[v] {
				met[v] = true
				count++
			}
		}
	}
	meet(t.vertex().y, t.det)
	steps, due := 0, 3
	for _, row := range t.promising() {
		before := count
		if j := t.raise(row); j >= 0 {
			meet(t.edge(j), num.Int{})
		}
		if meet(t.vertex().y, t.det); count > before {
			steps++
		}
		if steps < due {
			continue
		}
		part := (&solver{m: pre.m}).presolve(restrict(p, met), cost)
		due += due/2 + 1
		if part.refuted {
			continue
		}
		face := part.system()
		if face.dimension() > dimension {
			break
		}
		part.limited, part.nodes = true, faceNodes*(face.dimension()+2)
		if r := part.search(face); r.found {
			return result{found: true, point: part.lift(r.point, one)}
		}
	}
	return result{}
}

// restrict returns the problem with only the given variables in its rows.
func restrict(p linear.Problem, kept []bool) linear.Problem {
	p.Rows = slices.Clone(p.Rows)
	for i, r := range p.Rows {
		p.Rows[i].Terms = slices.DeleteFunc(slices.Clone(r.Terms), func(t linear.Term) bool { return !kept[t.Index] })
	}
	var dropped []linear.Term
	for v, keep := range kept {
		if !keep {
			dropped = append(dropped, linear.Term{Index: v, Factor: one})
		}
	}
	p.Rows = append(p.Rows, linear.AtMost(dropped, num.Int{}))
	return p
}

// promising returns the rows that are tight at an optimum, by what it costs to
// loosen them. Every third is a dear one, since those pull the other way.
func (t *tableau) promising() (rows []int) {
	order := make([]int, len(t.columns))
	for j := range order {
		order[j] = j
	}
	slices.SortStableFunc(order, func(i, j int) int { return t.goal.v[j].Cmp(t.goal.v[i]) })
	for len(order) > 0 {
		if last := len(order) - 1; len(rows)%3 == 2 {
			rows, order = append(rows, t.columns[order[last]]), order[:last]
		} else {
			rows, order = append(rows, t.columns[order[0]]), order[1:]
		}
	}
	return rows
}

// raise moves just far enough to make a row's slack positive, if it can be. Like climb, it may return a column instead.
func (t *tableau) raise(row int) int {
	t.aimAtSlack(row)
	return t.climbWhile(func() bool { return t.goal.constant().Is(0) })
}
