package flows

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/orbit"
	"github.com/bva-lang/bva/decide/internal/method/sets"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// mostRuns is the number of runs after which the values of a parameter are taken to be too irregular to list.
const mostRuns = 200

// solutions returns all the values of a parameter that work. It finds a run with a
// value that is not yet known, adds all that runs of the same form allow, and asks again.
// It does not look among the values of the given set, and the answer may have those too.
func solutions(m *budget.Meter, g *graph.Graph, q ask.Question, set natset.Set) ask.Answer {
	h := newHunt(m, g, q.States)
	h.known = &known{param: slices.Index(g.Sys.Params(), q.Param), values: slices.Collect(set.Progressions())}
	for runs := range mostRuns {
		h.round = 0
		w := h.find(q.Wanted(), false)
		if w == nil {
			return ask.Answer{Set: set, Note: fmt.Sprintf("runs found: %d, %s", runs, h.note())}
		}
		if harms, helps := monotony(g, q); !harms || !helps {
			return ask.Answer{Set: bisect(m, g.Sys, q, w, harms, helps), Note: "the parameter is only ever a bound on one side, so its values are an interval"}
		}
		set = natset.Union(m, set, natset.From(m, alike(m, w, q.Wanted(), h.known.param)...))
		h.known.values = slices.Collect(set.Progressions())
	}
	m.GiveUp("the values are too irregular: %d runs do not give them all", mostRuns)
	return ask.Answer{}
}

// monotony reports whether a larger value of the parameter can make a test fail, and whether it can make one hold.
func monotony(g *graph.Graph, q ask.Question) (harms, helps bool) {
	for _, i := range g.IntoAll(g.Cone(q.States)) {
		for _, t := range g.Rules[i].Tests {
			if t.Param == q.Param {
				harms = harms || t.Op != system.Less && t.Op != system.AtMost
				helps = helps || t.Op != system.Greater && t.Op != system.AtLeast
			}
		}
	}
	return harms, helps
}

// bisect returns the values of a monotone parameter, given a run with one of them.
func bisect(m *budget.Meter, sys *system.System, q ask.Question, w *proof.Witness, harms, helps bool) natset.Set {
	param := slices.Index(sys.Params(), q.Param)
	works, fails := w.Valuation[param], num.Of(-1)
	if !harms && !helps {
		return natset.Naturals()
	}
	for harms && fails.Sign() < 0 {
		if slices.ContainsFunc(alike(m, w, q.Wanted(), param), func(p prog.P) bool { return p.Hi.IsInf() }) {
			return natset.Naturals()
		}
		next := works.Plus(2).Mul(works.Plus(2))
		m.Alloc(64 * next.Words())
		if build := try(m, sys, q, next); build == nil {
			fails = next
		} else {
			works, w = next, build()
		}
	}
	// The least value that a run fits is often the least of all, so its neighbour is tried first.
	for next := works.Plus(fails.Cmp(works)); !works.Sub(fails).Abs().Is(1); next = works.Add(fails).Div(num.Of(2)) {
		if try(m, sys, q, next) != nil {
			works = next
		} else {
			fails = next
		}
	}
	if harms {
		return natset.Span(num.Int{}, works, one)
	}
	return natset.Span(works, num.Inf(), one)
}

// try returns nil if the question fails with this value of its parameter, and else a way to build the run.
func try(m *budget.Meter, sys *system.System, q ask.Question, value num.Int) func() *proof.Witness {
	bound, err := sys.Bind(map[string]num.Int{q.Param: value})
	if err != nil {
		m.GiveUp("%w", err)
	}
	g, reach := graph.New(bound), q
	m.Step(16 * len(g.Rules))
	reach.Kind = ask.Reach
	if q.Counters == nil {
		reach.Kind, reach.Counters = ask.Cover, []num.Int{{}}
	}
	procedures := []ask.Procedure{New(g)}
	if len(bound.Params()) == 0 { // narrow ranges are for the exact sets
		procedures = slices.Insert(procedures, 0, sets.New(g))
	}
	if bound.Features()&^(system.Comparisons|system.BinaryUpdates) == 0 {
		procedures = append(procedures, orbit.New(g))
	}
	a := ask.First(m, reach, procedures...)
	if !a.Holds {
		return nil
	}
	return func() *proof.Witness {
		w := a.Witness(m)
		return &proof.Witness{System: sys, Root: w.Root, Valuation: slices.Insert(slices.Clone(w.Valuation), slices.Index(sys.Params(), q.Param), value)}
	}
}

// known is values of one parameter that are known to work. A nil one has none.
type known struct {
	param  int
	values []prog.P
}

// variables returns how many more the problem needs: one for each progression.
func (k *known) variables() int {
	if k == nil {
		return 0
	}
	return len(k.values)
}

func (k *known) index(valuation []num.Int) int {
	if k == nil {
		return -1
	}
	return slices.IndexFunc(k.values, func(p prog.P) bool { return p.Contains(valuation[k.param]) })
}

func (k *known) has(w *proof.Witness) bool { return k.index(w.Valuation) >= 0 }

// exclude returns, if a solution has a known value, the cases in which the parameter is outside its progression.
func (k *known) exclude(p *problem, x []num.Int) [][]linear.Row {
	i := k.index(p.valuation(x))
	if i < 0 {
		return nil
	}
	values, param := k.values[i], []linear.Term{count(p.final() + 1 + k.param)}
	cases := [][]linear.Row{{linear.AtMost(param, values.Lo.Plus(-1))}}
	if !values.Step.Is(1) {
		rest := []linear.Term{param[0], {Index: p.variables() + i, Factor: values.Step.Neg()}}
		cases = append(cases, []linear.Row{linear.AtLeast(rest, values.Lo.Plus(1)), linear.AtMost(rest, values.Lo.Add(values.Step).Plus(-1))})
	}
	if !values.Hi.IsInf() {
		cases = append(cases, []linear.Row{linear.AtLeast(param, values.Hi.Plus(1))})
	}
	return cases
}
