package levels

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/sets"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
)

type solver struct{ *graph.Graph }

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return solver{g} }

func (s solver) Decide(m *budget.Meter, q ask.Question) (a ask.Answer) {
	if q.Kind == ask.Recur {
		return s.recur(m, q)
	}
	auto := newAutomaton(m)
	auto.accept(auto.begin(s.Graph, q.States[0])[q.States[0]].out, q.Wanted())
	p := newProblem(auto)
	if q.Kind == ask.Solutions {
		a.Set = p.solutions(q.Param)
	} else if found := p.solve(p.constants, p.params); found != nil {
		a = s.confirmed(found, q, "")
	}
	a.Note = fmt.Sprintf("orders of the levels tried: %d", p.orders)
	return a
}

// confirmed returns a yes with the parameters of a settled order. One that no test mentions is 0.
func (s solver) confirmed(o order, q ask.Question, note string) ask.Answer {
	var values []num.Int
	for _, x := range s.Sys.Params() {
		values = append(values, o[max(0, o.levelOf(x))].value)
	}
	return sets.Confirmed("levels", s.Sys, values, q, note)
}

// A problem is the search for values of the parameters with which an automaton meets its goal.
type problem struct {
	*automaton
	constants order
	params    []string
	analysed  map[string]*gap // by the edges that are enabled
	orders    int
}

func newProblem(a *automaton) *problem {
	constants, params := a.symbols()
	p := &problem{automaton: a, params: params, analysed: map[string]*gap{}}
	for _, v := range constants {
		p.constants = append(p.constants, level{fixed: true, value: v})
	}
	return p
}

// first returns values for the order's levels with which the goal is met if the tests of other parameters hold, or nil.
func (p *problem) first(o order) order {
	for _, settled := range p.boxes(o) {
		return settled
	}
	return nil
}

// solve extends the order by the parameters and settles it so that the goal is met, or returns nil.
func (p *problem) solve(o order, params []string) order {
	if settled := p.first(o); settled == nil || len(params) == 0 {
		return settled
	}
	for next := range o.placements(params[0]) {
		if found := p.solve(next, params[1:]); found != nil {
			return found
		}
	}
	return nil
}

// solutions returns the values of x with which the goal is met, for some values of the others.
func (p *problem) solutions(x string) natset.Set {
	others := slices.DeleteFunc(slices.Clone(p.params), func(y string) bool { return y == x })
	var parts []natset.Set
	for o := range p.constants.placements(x) {
		parts = append(parts, p.collect(o, x, others, natset.Set{}))
	}
	return natset.Union(p.meter, parts...)
}

// collect adds to found the values of x that work in some extension of the order.
func (p *problem) collect(o order, x string, others []string, found natset.Set) natset.Set {
	at := o.levelOf(x)
	possible := o.heights(p.meter, o.anyWidths(), at)
	if natset.Subset(p.meter, possible, found) {
		return found
	}
	if len(others) > 0 {
		if p.first(o) != nil {
			for next := range o.placements(others[0]) {
				found = p.collect(next, x, others[1:], found)
			}
		}
		return found
	}
	var fresh []natset.Set
	for b := range p.boxes(o) {
		// Merging only as the count doubles keeps many solutions from taking quadratic time.
		if fresh = append(fresh, o.heights(p.meter, b, at)); len(fresh) >= found.Size() {
			if found, fresh = natset.Union(p.meter, append(fresh, found)...), nil; natset.Subset(p.meter, possible, found) {
				break
			}
		}
	}
	return natset.Union(p.meter, append(fresh, found)...)
}

// Joins reports whether the procedure is worth racing: elsewhere others are complete too, and faster.
func Joins(q ask.Question, f system.Features) bool {
	return q.Kind == ask.Recur || f.Any(system.Parameters)
}
