package decide

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/cases"
	"github.com/bva-lang/bva/decide/internal/step"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// valuations is the procedure that answers a query about all the valuations of a system.
type valuations struct {
	sys   *system.System
	query Query
}

func (v valuations) whole() (r cases.Region) {
	for _, x := range v.sys.Params() {
		r = append(r, v.sys.Range(x))
	}
	return r
}

func (v valuations) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	const stepsPerEffort = 250
	kind, f := v.query.Kind, v.sys.Features()
	s := cases.Search{
		Params: v.sys.Params(), Whole: v.whole(), Look: v.look, Shortest: kind == Shortest, Union: kind == Solutions || kind == Starts,
		Solved: -1, Constants: v.constants(m), Patience: stepsPerEffort * int64(q.Patience()),
	}
	if kind == Solutions {
		s.Solved = slices.Index(s.Params, v.query.Param)
	}
	if kind != Starts && !f.Any(system.SeveralCounters) {
		s.Ways = append(s.Ways, false)
	}
	if kind != Starts && kind != SomeRun && !f.Any(system.Branching) {
		s.Ways = append(s.Ways, true)
	}
	return s.Solve(m)
}

// bind fixes the parameters that have one value in the region, and returns the values of the others.
func (v valuations) bind(r cases.Region) (sys *system.System, query Query, free cases.Region) {
	values, terms := map[string]num.Int{}, make([]net.Term, len(r))
	for j, x := range v.sys.Params() {
		if r[j : j+1].Size(nil).Is(1) {
			values[x], _ = r[j].Min()
			terms[j] = net.Constant(values[x])
		} else {
			terms[j], free = net.Tokens(system.Param(len(free))), append(free, r[j])
		}
	}
	sys, _ = v.sys.Bind(values) // they are in their ranges
	query = v.query
	if query.Property = query.Property.Bind(key.Key{}, values); query.Condition != nil {
		query.Condition = query.Condition.Substitute(func(p net.Place) net.Term {
			if j, isParam := system.ParamOf(p); isParam {
				return terms[j]
			}
			return net.Tokens(p)
		})
	}
	return sys, query, free
}

// look is the Look of the search. What it finds in bulk is a valuation, and the run comes from the system that this binds.
func (v valuations) look(m *budget.Meter, r cases.Region, asCounters bool) cases.Finding {
	m.Step(1000 + 64*len(view.Rules(v.sys))) // for binding, and for a new solver
	sys, query, free := v.bind(r)
	kind := query.Kind
	if free != nil && !asCounters && query.hasTerms() {
		query, _ = query.withoutTerms(sys) // it has been checked
	}
	if kind == Solutions && (asCounters || !slices.Contains(sys.Params(), query.Param)) || kind == Shortest && free != nil && !asCounters {
		query.Kind = Reach
	}
	switch {
	case free == nil:
	case asCounters:
		sys, query.Condition = step.AsCounters(m, sys, free, query.target())
		if query = (Query{Kind: Reach, Condition: query.Condition, Method: query.Method, Effort: query.Effort}); kind == Shortest {
			query.Kind = Shortest
		}
	case sys.Features().Any(beyondTests) || query.hasTerms():
		m.GiveUp("the parameters are not in tests alone")
	case sys.Features().Any(system.Branching):
		if query.Kind == Solutions {
			query.Kind = Reach
		}
		return cases.Finding{Settled: !New(step.Loosened(m, sys, free)).answer(m, query).Holds}
	case kind == SomeRun: // whose property would see the rules that test the ranges
		sys = step.RangesAsTests(m, sys, nil)
	default:
		sys = step.RangesAsTests(m, sys, free)
	}
	a := caseSolver(sys).answer(m, query)
	if query.Kind == Solutions || query.Kind == Starts || !a.Holds {
		return cases.Finding{Answer: ask.Answer{Set: a.Set}, Settled: true}
	}
	values := a.Valuation
	if asCounters && free != nil {
		values = a.Witness(m).Root.Counters[v.sys.Counters():]
	}
	valuation := r.Least()
	for j := range r {
		if !r[j : j+1].Size(m).Is(1) {
			if valuation[j], values = values[0], values[1:]; !r[j].Contains(valuation[j]) {
				return cases.Finding{}
			}
		}
	}
	switch j := slices.Index(v.sys.Params(), v.query.Param); {
	case kind == Solutions:
		return cases.Finding{Answer: ask.Answer{Set: natset.Of(valuation[j])}, Settled: r[j : j+1].Size(m).Is(1)}
	case free != nil:
		f := v.look(m, cases.Point(valuation), false)
		f.Settled = f.Holds && query.Kind == kind
		return f
	}
	return cases.Finding{Settled: true, Answer: ask.Answer{Holds: true, Valuation: valuation, Witness: func(m *budget.Meter) *proof.Witness {
		w := *a.Witness(m)
		w.System, w.Valuation = v.sys, slices.Clone(valuation)
		return &w
	}}}
}

// target returns the condition that a run must meet to answer the query.
func (q Query) target() *net.Condition {
	if q.Condition != nil {
		return q.Condition
	}
	targets, wanted := slices.Clip(q.Targets), proof.Query{Kind: proof.Reach, Counters: q.Counters, Mod: q.Mod}
	if q.Kind == Cover {
		wanted.Kind = proof.Cover
	}
	for _, state := range q.States {
		sets := make([]natset.Set, max(1, len(q.Counters)))
		for i := range sets {
			sets[i] = natset.From(nil, wanted.Wanted(i))
		}
		targets = append(targets, state.In(sets...))
	}
	return step.AsCondition(targets)
}

// constants returns the sizes of the numbers in the system and the query, in ascending order.
func (v valuations) constants(m *budget.Meter) (all []num.Int) {
	note := func(c *net.Condition) {
		for atom := range c.Atoms() {
			term, _, bound := atom.Comparison()
			all = append(all, bound.Abs(), term.Offset().Abs())
		}
	}
	note(v.query.target())
	for _, r := range view.Rules(v.sys) {
		m.Alloc(256)
		note(v.sys.Condition(&r))
		for _, a := range r.Assignments() {
			all = append(all, a.Value.Offset().Abs())
		}
	}
	for _, in := range view.Initial(v.sys) {
		for i := range v.sys.Counters() {
			least, _ := in.Set(i).Min()
			all = append(all, least)
		}
	}
	slices.SortFunc(all, num.Int.Cmp)
	return slices.CompactFunc(all, num.Int.Eq)
}
