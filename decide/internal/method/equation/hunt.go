package equation

import (
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/internal/machine/petri"
	"github.com/bva-lang/bva/decide/internal/solve/ilp"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/internal/solve/lp"
	"github.com/bva-lang/bva/decide/num"
)

// The limits of a hunt.
const (
	mostCases    = 50_000
	mostFailures = 24 // solutions that cannot be fired
	// After so many splits in a row, the exact solver takes over: splits on single variables may never end.
	mostSplits = 12
)

// A hunt goes through the cases of one goal, until it has a run or has refuted them all.
type hunt struct {
	*netgraph.Graph
	m               *budget.Meter
	lp              *lp.Solver
	cases, failures int
	splits          int // above the present case
	found           bool
	run             []petri.Firing
	// unproved are the leaves that the exact solver has closed, and whose refutations are built on demand.
	unproved []leaf
}

type leaf struct {
	*exclusion.Case
	problem linear.Problem
}

func (h *hunt) finish(m *budget.Meter) {
	for ; len(h.unproved) > 0; h.unproved = h.unproved[1:] {
		h.unproved[0].Rows = ilp.Refute(m, h.unproved[0].problem)
	}
}

// assume adds the rows of a goal to the problem, and its disjunctions to the list.
func (h *hunt) assume(choices []petri.Goal, g petri.Goal) []petri.Goal {
	switch {
	case g.Row != nil:
		h.lp.Push(h.m, h.AtEnd(h.m, *g.Row))
	case g.Any:
		choices = append(choices, g)
	default:
		for _, part := range g.Parts {
			choices = h.assume(choices, part)
		}
	}
	return choices
}

// refute returns the proof that no run meets the rows and the disjunctions, or nil.
func (h *hunt) refute(choices []petri.Goal, depth int) *exclusion.Case {
	if h.cases++; h.cases > mostCases || depth >= exclusion.MaxDepth {
		h.failures = mostFailures
		return nil
	}
	status := h.lp.Solve(h.m)
	if status == lp.Infeasible {
		if r := h.lp.Refutation(h.m); r != nil {
			return &exclusion.Case{Rows: r}
		}
	}
	var counts []arc
	exact := true
	if point, precise := h.lp.Point(); status == lp.Feasible && precise {
		if c, rows := h.objection(choices, h.rough(point)); c != nil {
			return h.branch(c, rows, choices, depth)
		}
		if counts, exact = h.rounded(point); exact && h.splits < mostSplits {
			if c, rows := split(point); c != nil {
				h.splits++
				defer func() { h.splits-- }()
				return h.branch(c, rows, choices, depth)
			}
		}
	}
	if exact {
		point, ok := ilp.Solve(h.m, h.lp.Problem())
		if !ok {
			h.m.Alloc(64 * len(h.lp.Problem().Rows))
			h.unproved = append(h.unproved, leaf{&exclusion.Case{}, linear.Problem{Variables: len(h.Transitions), Rows: slices.Clone(h.lp.Problem().Rows)}})
			return h.unproved[len(h.unproved)-1].Case
		}
		counts = netgraph.Sparse(point)
	}
	if c, rows := h.objection(choices, h.exact(counts)); c != nil {
		return h.branch(c, rows, choices, depth)
	}
	h.fire(counts, choices, depth)
	return nil
}

// rounded returns the nearest integers, and whether they fail a row.
func (h *hunt) rounded(point []lp.Entry) (counts []arc, fails bool) {
	all := make([]num.Int, len(h.Transitions))
	for _, e := range point {
		all[e.Index] = num.Of(int64(math.Round(min(e.Value, 1<<60))))
	}
	return netgraph.Sparse(all), slices.ContainsFunc(h.lp.Problem().Rows, func(r linear.Row) bool {
		h.m.Step(1 + len(r.Terms)/2)
		return !r.Holds(all)
	})
}

// split returns the cases for the variable that is furthest from an integer, if one is.
func split(point []lp.Entry) (*exclusion.Case, []linear.Row) {
	best, distance := lp.Entry{}, 100*lp.Tolerance
	for _, e := range point {
		if d := math.Abs(e.Value - math.Round(e.Value)); d > distance {
			best, distance = e, d
		}
	}
	if best.Value == 0 {
		return nil, nil
	}
	at, fired := num.Of(int64(best.Value)), ones([]int{best.Index})
	return &exclusion.Case{Lemma: exclusion.Split, Index: best.Index, At: at}, []linear.Row{linear.AtMost(fired, at), linear.AtLeast(fired, at.Plus(1))}
}

// branch refutes each case of a lemma: the rows, or the parts of the disjunction that it names.
func (h *hunt) branch(c *exclusion.Case, rows []linear.Row, choices []petri.Goal, depth int) *exclusion.Case {
	count := len(rows)
	if c.Lemma == exclusion.Choice {
		count = len(choices[c.Index].Parts)
	}
	h.m.Alloc(256 + 8*len(h.lp.Problem().Rows))
	mark := h.lp.Mark()
	for i := range count {
		below := choices
		if c.Lemma == exclusion.Choice {
			// The choice is made, and must not be offered again while one within it is open. It keeps its number.
			below = h.assume(slices.Clone(choices), choices[c.Index].Parts[i])
			below[c.Index] = petri.Goal{}
		} else {
			h.lp.Push(h.m, rows[i])
		}
		c.Children = append(c.Children, h.refute(below, depth+1))
		if h.lp.Restore(mark); h.found || h.failures >= mostFailures {
			return nil
		}
	}
	if slices.Contains(c.Children, nil) {
		return nil
	}
	return c
}

// fire tries to make a run of a solution. Where tokens are lacking it looks for one that makes more of them, to be borrowed.
func (h *hunt) fire(counts []arc, choices []petri.Goal, depth int) {
	var lacking []int
	if h.run, lacking, h.found = schedule(h.m, h.Graph, counts); h.found {
		return
	}
	h.failures++
	mark := h.lp.Mark()
	for _, p := range lacking[:min(len(lacking), 2)] {
		var makers []arc
		var made num.Int
		for _, t := range h.Changes[p] {
			if t.Factor.Sign() > 0 {
				makers, made = append(makers, t), made.Add(t.Factor.Mul(petri.Count(counts, t.Index)))
			}
		}
		if !h.found && h.failures < mostFailures {
			h.lp.Push(h.m, linear.AtLeast(makers, made.Plus(1)))
			h.refute(choices, depth+1)
			h.lp.Restore(mark)
		}
	}
}
