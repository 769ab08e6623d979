package induction

import (
	"fmt"
	"math"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/machine/exclusion"
	"github.com/bva-lang/bva/decide/internal/machine/located"
	"github.com/bva-lang/bva/decide/internal/machine/logic"
	"github.com/bva-lang/bva/decide/internal/machine/netgraph"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

const (
	// Sums and differences of two variables are bounded up to so many variables, and a location has at most so many tests.
	mostForPairs, mostTests = 4, 12
	mostLoops               = 8
	// Blocking gets the steps that the analysis took, and so many more.
	leastBlocking = 10_000
	// The method gets so many steps, and so many more for each marking of the effort.
	leastSteps, stepsPerEffort = 40_000, 500
)

// A plan says how fine an analysis is.
type plan struct {
	// A location is divided by the tests of its own edges and its goal, and by those that lie so many edges further on. With -1 it is whole.
	ahead int
	// everywhere adds the tests of all edges, wherever they are.
	everywhere, byEdge bool
}

var plans = []plan{{ahead: -1}, {ahead: 0}, {ahead: -1, byEdge: true}, {ahead: 0, everywhere: true}, {ahead: 1}, {ahead: 0, everywhere: true, byEdge: true}, {ahead: 2, byEdge: true}}

type solver struct {
	graph   *netgraph.Graph
	program *located.Program
}

// New returns the procedure for a net.
func New(g *netgraph.Graph) ask.Procedure { return &solver{graph: g} }

func (s *solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	if s.program == nil {
		s.program = located.New(m, s.graph)
	}
	goals := s.program.Goals(m, q.Goal)
	var a ask.Answer
	if !m.Try(int64(leastSteps+stepsPerEffort*q.Patience()), func() { a = s.refine(m, goals, q) }) {
		m.GiveUp("no invariant was found with effort = %d; a larger effort may find one", q.Patience())
	}
	return a
}

// refine tries ever finer analyses, and then goes on blocking within the last.
func (s *solver) refine(m *budget.Meter, goals []*net.Condition, q ask.Question) ask.Answer {
	var b *blocking
	tried := map[string]bool{}
	for i, p := range plans {
		before, a := m.Steps(), s.prepare(m, p, goals, q)
		if tried[a.fineness()] {
			continue
		}
		tried[a.fineness()] = true
		a.run()
		for range tightenings {
			a.tighten()
		}
		if q.Kind != ask.Bounded {
			b = newBlocking(a, goals)
			if answer, ok := b.answer(m.Steps()-before+leastBlocking, i); ok {
				return answer
			}
		} else if most := a.bound(q); !most.IsInf() {
			return ask.Answer{Holds: true, Max: most, Exclusion: newBlocking(a, slices.Repeat([]*net.Condition{net.Truth(false)}, len(goals))).proof, Note: a.note(i)}
		}
	}
	if b == nil {
		m.GiveUp("no invariant was found that bounds the term")
	}
	answer, _ := b.answer(math.MaxInt64/2, len(plans)-1)
	return answer
}

// fineness returns a text that two analyses share if they divide the locations alike.
func (a *analysis) fineness() string {
	text := fmt.Sprint(a.byEdge)
	for _, tests := range a.tests {
		text += fmt.Sprint(" ", len(tests))
	}
	return text
}

func (a *analysis) note(plan int) string {
	return fmt.Sprintf("cells of the invariant: %d, after %d refinements", len(a.cells), plan)
}

// bound returns the most that the question's term can be. It is 0 where nothing is reachable.
func (a *analysis) bound(q ask.Question) (best num.Int) {
	for i, c := range a.cells {
		if most, _ := logic.Maximise(a.m, len(a.Places), net.And(a.facts(c)...), a.Term(q.Term, c.location)); i == 0 || best.Less(most) {
			best = most
		}
	}
	return best
}

func (b *blocking) answer(steps int64, plan int) (a ask.Answer, ok bool) {
	ok = b.m.Try(steps, func() { a.Run, a.Holds = b.advance() })
	if a.Note = b.note(plan); !a.Holds {
		a.Exclusion = b.proof
	}
	return a, ok
}

// proof has the invariant, but not yet the refutations that show it to be one.
func (b *blocking) proof(m *budget.Meter) *exclusion.Proof {
	b.m = m
	return &exclusion.Proof{Inductive: &exclusion.Inductive{Control: b.Control, Conditions: b.conditions()}}
}

// prepare chooses the tests and the terms of an analysis. It leaves out the locations that lead to no goal.
func (s *solver) prepare(m *budget.Meter, p plan, goals []*net.Condition, q ask.Question) *analysis {
	a := &analysis{Program: s.program, m: m, tests: make([][]*net.Condition, len(goals)), byEdge: p.byEdge}
	distance := a.Distances(goals)
	own := make([][]*net.Condition, len(goals))
	var all []*net.Condition
	for l, edges := range a.From {
		for _, e := range edges {
			if m.Step(32); distance[e.To] >= 0 {
				own[l] = withTests(own[l], e.Guard)
			}
		}
		all = withTests(all, own[l]...)
		own[l] = withTests(own[l], goals[l])
	}
	a.terms = s.terms(m, slices.Concat(own...), q)
	for range p.ahead {
		further := slices.Clone(own)
		for l, edges := range a.From {
			for _, e := range edges {
				m.Step(32 * len(own[e.To]))
				further[l] = withTests(slices.Clip(further[l]), net.And(own[e.To]...).Substitute(e.Update.Of))
			}
		}
		own = further
	}
	for l := range own {
		if distance[l] >= 0 {
			a.tests[l] = []*net.Condition{}
		}
		if p.everywhere {
			own[l] = withTests(own[l], all...)
		}
		if distance[l] >= 0 && p.ahead >= 0 {
			a.tests[l] = append(a.tests[l], own[l]...)
		}
	}
	return a
}

func name(v net.Place) string { return fmt.Sprint("v", v) }

// withTests adds the atoms of some conditions to a list, each once and as an inequality or a remainder, while there is room.
func withTests(tests []*net.Condition, conditions ...*net.Condition) []*net.Condition {
	add := func(c *net.Condition) {
		text := c.Text(name)
		if len(tests) < mostTests && !slices.ContainsFunc(tests, func(old *net.Condition) bool { return old.Text(name) == text }) {
			tests = append(tests, c)
		}
	}
	for atom := range net.And(conditions...).Atoms() {
		if atom.Form() == net.Remainder {
			add(atom)
			continue
		}
		t, op, bound := upright(atom.Comparison()).Comparison()
		if op.Holds(-1) != op.Holds(0) && (bound.Sign() > 0 || len(t.Factors()) > 1) {
			add(net.Compare(t, net.AtMost, net.Constant(bound.Plus(-1))))
		}
		if op.Holds(0) != op.Holds(1) {
			add(net.Compare(t, net.AtMost, net.Constant(bound)))
		}
	}
	return tests
}

// terms returns those to be bounded from both sides: the variables, what is tested or asked about, and where the variables are
// few their sums and differences, and the sums that loops do not change.
func (s *solver) terms(m *budget.Meter, tests []*net.Condition, q ask.Question) (terms []net.Term) {
	p, seen := s.program, map[string]bool{}
	add := func(t net.Term) {
		var shared num.Int
		for _, a := range t.Factors() {
			shared = num.GCD(shared, a.Count)
		}
		var parts []net.Term
		for _, a := range t.Factors() {
			parts = append(parts, net.Tokens(a.Place).Times(a.Count.Div(shared)))
		}
		for _, t := range []net.Term{net.Sum(parts...), net.Sum(parts...).Times(num.Of(-1))} {
			if text := t.Text(name); !seen[text] && parts != nil {
				seen[text], terms = true, append(terms, t)
			}
		}
	}
	variables := p.Identity()
	for _, v := range variables {
		add(v)
	}
	add(p.Term(q.Term, 0))
	for _, test := range tests {
		if t, _, _ := test.Comparison(); test.Form() == net.Comparison {
			add(t)
		}
	}
	for i := 0; i < len(variables) && len(variables) <= mostForPairs; i++ {
		for j := range i {
			add(net.Sum(variables[i], variables[j].Times(num.Of(-1))))
			add(net.Sum(variables[i], variables[j]))
		}
	}
	for _, t := range s.unchanged(m) {
		add(t)
	}
	return terms
}

// unchanged returns sums that some loops do not change: for each choice of loops that leaves just one, and for each single loop.
// With two variables every edge counts as a loop.
func (s *solver) unchanged(m *budget.Meter) (sums []net.Term) {
	k := len(s.program.Places)
	var effects [][]num.Int
	for _, e := range slices.Concat(s.program.From...) {
		if k <= mostForPairs && (k == 2 || e.From == e.To) && len(effects) < mostLoops {
			effects = append(effects, make([]num.Int, k))
			for i, t := range e.Update {
				effects[len(effects)-1][i] = t.Offset()
			}
		}
	}
	var choose func(rows [][]num.Int, from int)
	choose = func(rows [][]num.Int, from int) {
		for i := from; i < len(effects) && len(rows) < k-1; i++ {
			more := echelon(m, append(slices.Clip(rows), effects[i]))
			if len(more) > len(rows) && (len(more) == 1 || len(more) == k-1) {
				for _, d := range diagonal(m, more, k)[len(more):] {
					sums = append(sums, term(d.column, d.modulus))
				}
			}
			if len(more) > len(rows) {
				choose(more, i+1)
			}
		}
	}
	choose(nil, 0)
	return sums
}
