package chains

import (
	"fmt"
	"maps"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

type solver struct {
	*graph.Graph
	surveyed []bool // by component
	cycles   []*cycle
}

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure {
	return &solver{g, make([]bool, g.Components()), make([]*cycle, g.Len())}
}

// A problem is one query: whether an initial configuration has a run into U.
type problem struct {
	*solver
	meter  *budget.Meter
	cone   []system.State // targets first
	inCone []bool
	sites  []*site
	guards guards
	// goal is the state to cover with at least atLeast, or None for boundedness.
	goal    system.State
	atLeast num.Int
	// incomplete is set when a search that was narrower than it must be dropped something.
	incomplete bool
	rounds     int
}

func (s *solver) Decide(m *budget.Meter, q ask.Question) (a ask.Answer) {
	p := s.newProblem(m, q)
	end := p.solve()
	a.Holds = (end != nil) == (q.Kind == ask.Cover)
	a.Note = fmt.Sprintf("rounds of growing U: %d", p.rounds)
	if end == nil {
		return a
	}
	isTarget := s.Mark(q.States)
	cover := func(n num.Int) *proof.Node { return p.derive(end, isTarget, n) }
	a.Witness = func(m *budget.Meter) *proof.Witness {
		if q.Kind == ask.Bounded {
			return run.Unbounded(m, s.Sys, cover)
		}
		return &proof.Witness{System: s.Sys, Root: cover(p.atLeast)}
	}
	return a
}

func (s *solver) newProblem(m *budget.Meter, q ask.Question) *problem {
	for _, c := range s.Needed(q.States, s.surveyed) {
		s.findCycles(m, c)
		s.surveyed[c] = true
	}
	p := &problem{solver: s, meter: m, cone: s.Cone(q.States), sites: make([]*site, s.Len()), guards: newGuards(), goal: system.None}
	slices.Reverse(p.cone)
	p.inCone = s.Mark(p.cone)
	if q.Kind == ask.Cover {
		p.goal, p.atLeast = q.States[0], q.Counters[0]
	}
	for _, state := range p.cone {
		if m.Step(1); s.cycles[state] != nil {
			p.sites[state] = s.newSite(m, state)
		}
	}
	return p
}

// solve grows U until an initial configuration has a run into it, and returns that run or nil.
func (p *problem) solve() *trail {
	for width := 1; ; p.rounds++ {
		grew := false
		p.incomplete = false
		for o := range p.objectives {
			s := p.newSearch(o, width)
			sources := slices.Sorted(maps.Keys(s.need)) // the states from which the objective might be met
			grew = p.grow(s, sources) || grew
			if end := p.fromInitial(s, sources); end != nil {
				return end
			}
		}
		switch more := p.guards.recount(); {
		case grew:
		case p.incomplete:
			width *= 8
		case !more:
			return nil
		}
	}
}

// objectives yields the parts of U, each as it stands when its turn comes.
func (p *problem) objectives(yield func(objective) bool) {
	if p.goal != system.None && !yield(objective{state: p.goal, least: p.atLeast, modulus: num.Of(1)}) {
		return
	}
	for _, q := range p.cone {
		if t := p.sites[q]; t != nil {
			least, defect := t.shape()
			if !yield(objective{q, least, t.gain, defect, len(t.classes)}) {
				return
			}
		}
	}
}

// grow adds to U the members of bounded chains for which the search finds a run.
func (p *problem) grow(s *search, sources []system.State) (grew bool) {
	for _, q := range sources {
		t := p.sites[q]
		if t == nil {
			continue
		}
		for _, c := range slices.Concat(t.classes...) {
			rest, ok := prog.Span(c.good.Add(t.gain), c.hi, t.gain)
			if !ok {
				continue
			}
			if end := s.fromTop(q, rest); end != nil {
				_, start := end.rules()
				c.exits, c.good, grew = append(c.exits, end), start.value, true
			}
		}
	}
	return grew
}

func (p *problem) fromInitial(s *search, sources []system.State) *trail {
	for _, q := range sources {
		for _, in := range p.Initial(q) {
			for values := range in.Values.Progressions() {
				if end := s.fromTop(q, values); end != nil {
					return end
				}
			}
		}
	}
	return nil
}

func (p *problem) covers(q system.State, v num.Int) bool { return q == p.goal && !v.Less(p.atLeast) }

// wins reports whether a run ends in U.
func (p *problem) wins(t *trail) bool {
	return p.covers(t.state, t.value) || p.sites[t.state].inU(t.value)
}

// interior reports whether q has values outside Conf₊, so that a primitive run may pass through it.
func (p *problem) interior(q system.State) bool { return !p.sites[q].has(num.Int{}) }

// derive returns a run to a target with at least the given value. From the run
// into U it climbs each chain to the first exit that was found above it, which
// leads to what U held before.
func (p *problem) derive(end *trail, isTarget []bool, atLeast num.Int) *proof.Node {
	rules, start := end.rules()
	n := run.Start(start.state, start.value)
	for {
		n = run.Follow(p.Sys, n, run.Steps(rules)...)
		t, v := p.sites[n.State], n.Counters[0]
		if p.covers(n.State, v) {
			return n
		}
		c := t.chainOf(v)
		if c == nil {
			return run.Escape(p.Graph, n, t.rules, func(q system.State) bool { return isTarget[q] }, atLeast)
		}
		for _, exit := range c.exits {
			if rules, start = exit.rules(); !start.value.Less(v) {
				break
			}
		}
		n = run.Repeat(p.Sys, n, run.Steps(t.rules), start.value.Sub(v).Div(t.gain))
	}
}
