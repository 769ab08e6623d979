package orbit

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/internal/solve/ilp"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// The procedure gives up beyond so many states, paths between two of them, or initial values of one.
const limit = 32

var one = num.Of(1)

type solver struct{ *graph.Graph }

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return solver{g} }

// Joins reports whether the procedure is worth racing.
func Joins(_ ask.Question, f system.Features) bool {
	return f.Any(system.Comparisons) && f.Any(system.BinaryUpdates)
}

// A path is rules in a row. They are possible from the values lo..hi, and add effect.
type path struct {
	rules          []int
	lo, hi, effect num.Int
}

func (p path) allows(v num.Int) bool { return !v.Less(p.lo) && !p.hi.Less(v) }

// paths returns those that take at least one step from one state to another and
// meet the hub only at their ends, unless there are too many.
func (s solver) paths(m *budget.Meter, from, to, hub system.State) (found []path, ok bool) {
	pending := []path{{hi: num.Inf()}} // they end in to, and grow backwards
	for grown := 0; len(pending) > 0; pending = pending[1:] {
		p, at := pending[0], to
		if p.rules != nil {
			if at = s.Rules[p.rules[0]].Left; at == from {
				found = append(found, p)
			}
			if at == hub {
				continue
			}
		}
		for _, i := range s.Into(at) {
			m.Step(16)
			if grown++; grown > limit*limit || len(found) > limit || len(p.rules) > limit {
				return nil, false
			}
			guard, update := s.Rules[i].Guard(), s.Rules[i].Update
			longer := path{append([]int{i}, p.rules...), num.Max(guard.Lo, p.lo.Sub(update)), num.Min(guard.Hi, p.hi.Sub(update)), p.effect.Add(update)}
			if !longer.hi.Less(longer.lo) {
				pending = append(pending, longer)
			}
		}
	}
	return found, true
}

// arrivals returns the runs to a state that do not pass the hub before it.
func (s solver) arrivals(m *budget.Meter, cone []system.State, to, hub system.State) (runs []*proof.Node) {
	for _, from := range cone {
		for _, in := range s.Initial(from) {
			paths, ok := s.paths(m, from, to, hub)
			if !ok || num.Of(limit).Less(in.Values.Len(m)) {
				m.GiveUp("there are too many ways to start")
			}
			if from == hub {
				paths = nil
			}
			if from == to {
				paths = append(paths, path{hi: num.Inf()})
			}
			for v := range in.Values.Values() {
				for _, p := range paths {
					if p.allows(v) {
						runs = append(runs, run.Follow(s.Sys, run.Start(from, v), run.Steps(p.rules)...))
					}
				}
			}
		}
	}
	return runs
}

// A buffer is a hub with its two cycles.
type buffer struct {
	hub      system.State
	up, down path
}

func (s solver) buffer(m *budget.Meter, cone []system.State) buffer {
	for _, hub := range cone {
		if len(cone) > limit || !s.Cyclic(s.Component(hub)) {
			continue
		}
		cycles, ok := s.paths(m, hub, hub, hub)
		slices.SortFunc(cycles, func(p, q path) int { return q.effect.Cmp(p.effect) })
		if ok && len(cycles) == 2 && cycles[0].effect.Sign() > 0 && cycles[1].effect.Sign() < 0 && cycles[0].hi.Less(cycles[1].lo) {
			return buffer{hub, cycles[0], cycles[1]}
		}
	}
	m.GiveUp("the system is not one cycle that rises at low values and one that falls at high ones")
	return buffer{}
}

func (s solver) Decide(m *budget.Meter, q ask.Question) ask.Answer {
	target, wanted, cone := q.States[0], q.Wanted(), s.Cone(q.States)
	m.Step(len(cone))
	b := s.buffer(m, cone)
	exits, ok := s.paths(m, b.hub, target, b.hub)
	if target == b.hub {
		exits = []path{{hi: num.Inf()}}
	} else if !ok {
		m.GiveUp("there are too many ways to the target")
	}
	const note = "it followed the one run round the two cycles"
	reached := func(root func(*budget.Meter) *proof.Node) ask.Answer {
		a := ask.Reached(s.Sys, root)
		a.Note = note
		return a
	}
	for _, n := range s.arrivals(m, cone, target, b.hub) {
		if wanted.Contains(n.Counters[0]) {
			return reached(func(*budget.Meter) *proof.Node { return n })
		}
	}
	for _, start := range s.arrivals(m, cone, b.hub, b.hub) {
		last := b.lifetime(m, start.Counters[0])
		for _, exit := range exits {
			values, ok := wanted.Shift(exit.effect.Neg()).Clip(exit.lo, exit.hi)
			if !ok {
				continue
			}
			if ups, downs := b.first(m, start.Counters[0], values); !ups.IsInf() && !last.Less(ups.Add(downs)) {
				return reached(func(m *budget.Meter) *proof.Node {
					turns := []run.Turns{{Cycle: run.Steps(b.up.rules), Times: ups}, {Cycle: run.Steps(b.down.rules), Times: downs}}
					return run.Follow(s.Sys, run.Weave(m, s.Sys, start, b.down.lo, turns), run.Steps(exit.rules)...)
				})
			}
		}
	}
	return ask.Answer{Note: note}
}

// lifetime returns the number of turns after which the run from a value is stuck, which may be infinite.
func (b buffer) lifetime(m *budget.Meter, start num.Int) num.Int {
	turns := num.Inf()
	for _, ends := range [][2]num.Int{{{}, b.up.lo.Plus(-1)}, {b.up.hi.Plus(1), b.down.lo.Plus(-1)}, {b.down.hi.Plus(1), num.Inf()}} {
		if stuck, ok := prog.Span(ends[0], ends[1], one); ok && !ends[0].IsInf() {
			ups, downs := b.first(m, start, stuck)
			turns = num.Min(turns, ups.Add(downs))
		}
	}
	return turns
}

// first returns the turns of each cycle after which a run that is never stuck
// first has one of the values, or infinities. The run rises below a level, and falls from it on.
func (b buffer) first(m *budget.Meter, start num.Int, values prog.P) (ups, downs num.Int) {
	rise, fall := b.up.effect, b.down.effect
	lo, hi := b.down.lo.Add(fall), b.down.lo.Add(rise).Plus(-1)
	// Before it enters the window it goes straight towards it.
	if straight, ok := prog.Span(start, lo.Plus(-1), rise); ok {
		if met, ok := straight.Intersect(values); ok {
			return met.Lo.Sub(start).Div(rise), num.Int{}
		}
	}
	if straight, ok := (prog.P{Lo: start.Mod(fall.Neg()), Hi: start, Step: fall.Neg()}).Clip(hi.Plus(1), start); ok {
		if met, ok := straight.Intersect(values); ok {
			return num.Int{}, met.Hi.Sub(start).Div(fall)
		}
	}
	values, ok := values.Clip(lo, hi)
	if !ok {
		return num.Inf(), num.Inf()
	}
	x, outcome := ilp.Maximise(m, linear.Problem{Variables: 3, Rows: []linear.Row{
		linear.Exactly([]linear.Term{{Index: 0, Factor: rise}, {Index: 1, Factor: fall}, {Index: 2, Factor: values.Step.Neg()}}, values.Lo.Sub(start)),
		linear.AtMost([]linear.Term{{Index: 2, Factor: one}}, values.Len().Plus(-1)),
	}}, []linear.Term{{Index: 0, Factor: one.Neg()}, {Index: 1, Factor: one.Neg()}})
	if outcome == ilp.Infeasible {
		return num.Inf(), num.Inf()
	}
	return x[0], x[1]
}
