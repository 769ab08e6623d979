package flows

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/counter/pieces"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/solve/ilp"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

const (
	// lastRound is where a hunt that need not end gives up.
	lastRound = 40
	// From thoroughRound on, a hunt that must end pays for what makes it end.
	thoroughRound = 8
)

// A hunt is the work on one question: rounds of solving, with ever finer pieces.
type hunt struct {
	meter   *budget.Meter
	graph   *graph.Graph
	targets []system.State
	cuts    pieces.Cuts
	known   *known    // if set, valuations that are not wanted
	best    *ask.Best // if set, only shorter runs are wanted

	cover     *pieces.Cover // nil when the cuts have changed
	constants []*proof.Node // by piece, a run to its only value, if one is known
	problems  []*problem    // that the last round has refuted
	ceiling   num.Int

	round, solved int
	failures      int  // candidates that were no runs, in this round
	recut         bool // whether this round has made a new cut
}

func newHunt(m *budget.Meter, g *graph.Graph, targets []system.State) *hunt {
	return &hunt{meter: m, graph: g, targets: targets, cuts: pieces.Cuts{}}
}

func (h *hunt) analyse() {
	if h.cover == nil {
		h.cover = pieces.Find(h.meter, h.graph, h.targets, h.cuts)
		h.constants = make([]*proof.Node, len(h.cover.Pieces))
		if h.best == nil { // their runs need not be short
			h.constants = constants(h.meter, h.cover)
		}
	}
}

// find returns a run to a wanted value of a target, or nil if there is none.
// If high is set the wanted values must be bounded, and it prefers large ones.
func (h *hunt) find(wanted prog.P, high bool) *proof.Witness {
	goals := make([]ask.Goal, len(h.targets))
	for i, q := range h.targets {
		goals[i] = ask.Goal{State: q, Values: []prog.P{wanted}}
	}
	return h.findAny(goals, high)
}

// findAny is find for goals in the targets.
func (h *hunt) findAny(goals []ask.Goal, high bool) *proof.Witness {
	for {
		h.analyse()
		h.problems, h.failures, h.recut = nil, 0, false
		for _, g := range goals {
			if w := h.findIn(g.State, g.Values[0], high); w != nil {
				return confirmed(h.meter, w)
			}
		}
		if h.failures == 0 {
			return nil
		}
		if h.anotherRound(); h.recut {
			h.cover = nil
		}
	}
}

func (h *hunt) findIn(q system.State, wanted prog.P, high bool) *proof.Witness {
	first, end := h.cover.Of(q)
	for goal := end - 1; goal >= first && !h.tired(); goal-- {
		h.meter.Step(2)
		values, ok := prog.Intersect(h.meter, h.cover.Values(goal), wanted)
		if !ok {
			continue
		}
		if h.constants[goal] != nil {
			return &proof.Witness{System: h.graph.Sys, Root: h.constants[goal]}
		}
		p := newProblem(h.meter, h.cover, h.constants, goal, values)
		p.high = high
		if w := h.settle(p, p.root, p.equations()); w != nil {
			return w
		}
		h.problems = append(h.problems, p)
	}
	return nil
}

// mustEnd reports whether the system is one for which the procedure is complete.
func (h *hunt) mustEnd() bool { return plain(h.graph, h.targets) && h.known == nil }

func (h *hunt) thorough() bool { return h.round >= thoroughRound && h.mustEnd() }

func (h *hunt) anotherRound() {
	if h.round++; h.round > lastRound && !h.mustEnd() {
		h.meter.GiveUp("the flow equations have solutions, but none of those tried is a run")
	}
}

// tired reports whether the round should end now, in favour of finer pieces.
func (h *hunt) tired() bool {
	return h.failures > h.round/3 && (!h.thorough() || h.round%thoroughRound != 0)
}

// settle refutes a case and records how, or returns a run, or counts a failure.
func (h *hunt) settle(p *problem, c *flow.Case, rows []linear.Row) *proof.Witness {
	if h.tired() {
		return nil
	}
	x, ok := h.solve(p, rows)
	if !ok {
		return nil
	}
	if cases := h.known.exclude(p, x); cases != nil {
		for _, more := range cases {
			if w := h.settle(p, new(flow.Case), slices.Concat(rows, more)); w != nil {
				return w
			}
		}
		return nil
	}
	lemmas := p.detached(x)
	if lemmas == nil && len(p.cover.Params) > 0 {
		if w := newScheduler(h.meter, p, x, h.solved).schedule(true); w != nil && !h.known.has(w) {
			return w
		}
	}
	if lemmas == nil {
		lemmas = p.violated(h.meter, x)
	}
	if lemmas == nil {
		return h.realise(p, rows, x)
	}
	return h.split(p, c, rows, lemmas)
}

// split settles the cases of some lemmas, of which only a single one may have two.
func (h *hunt) split(p *problem, c *flow.Case, rows []linear.Row, lemmas []lemma) *proof.Witness {
	first, unused := c, rows
	for _, l := range lemmas {
		*c = l.Case
		c.Unused = new(flow.Case)
		c, unused = c.Unused, slices.Concat(unused, l.unused)
	}
	if lemmas[0].used == nil {
		return h.settle(p, c, unused)
	}
	first.Used = new(flow.Case)
	cases, theirs := []*flow.Case{c, first.Used}, [][]linear.Row{unused, slices.Concat(rows, lemmas[0].used)}
	near := bit(first.Lemma == flow.Fits) // the case that changes the solution less
	if w := h.settle(p, cases[near], theirs[near]); w != nil {
		return w
	}
	return h.settle(p, cases[1-near], theirs[1-near])
}

func (h *hunt) solve(p *problem, rows []linear.Row) ([]num.Int, bool) {
	h.solved++
	whole := linear.Problem{Variables: p.variables() + h.known.variables(), Rows: h.shorter(p, rows)}
	var goal []linear.Term
	switch {
	case p.high:
		goal = []linear.Term{count(p.final())}
	case h.thorough() || h.best != nil:
		goal = linear.Negate(linear.Total(len(p.moves)))
	default:
		return ilp.Solve(h.meter, whole)
	}
	x, outcome := ilp.Maximise(h.meter, whole, goal)
	return x, outcome != ilp.Infeasible
}

// realise turns a solution, or one like it, into a run. If it cannot, it cuts the pieces where it got stuck.
func (h *hunt) realise(p *problem, rows []linear.Row, x []num.Int) *proof.Witness {
	s := newScheduler(h.meter, p, x, h.solved)
	if w := s.schedule(false); w != nil {
		return w
	}
	if y, ok := h.roomier(p, rows, x); ok {
		if w := newScheduler(h.meter, p, y, h.solved).schedule(false); w != nil && !h.known.has(w) {
			return w
		}
	}
	h.failures++
	h.refine(p, x, s.blame)
	return nil
}

// roomier returns a solution on the same moves that turns every cycle often, if
// cycles of both signs let there be one. It leaves more orders to choose from.
func (h *hunt) roomier(p *problem, rows []linear.Row, x []num.Int) ([]num.Int, bool) {
	support := p.support(x)
	component := p.components(support)
	if h.best != nil || !p.mixed(h.meter, support, component) {
		return nil, false
	}
	rows = slices.Clip(rows)
	for j, mv := range p.moves {
		uses := []linear.Term{count(j)}
		switch {
		case x[j].Is(0):
			rows = append(rows, linear.AtMost(uses, num.Int{}))
		case slices.ContainsFunc(mv.Sources(), func(i int) bool { return component[i] == component[mv.To] }):
			rows = append(rows, linear.AtLeast(uses, x[j].Mul(num.Of(2)).Plus(len(support))))
		default:
			rows = append(rows, linear.AtLeast(uses, one))
		}
	}
	return h.solve(p, rows)
}

// confirmed returns a run, or gives up if it fails a test of a remainder. The pieces know some of those, and the equations none.
func confirmed(m *budget.Meter, w *proof.Witness) *proof.Witness {
	if w.System.Features().Any(system.Conditions) && w.Check(m) != nil {
		m.GiveUp("the flow equations have a solution, but its run leaves a wrong remainder")
	}
	return w
}
