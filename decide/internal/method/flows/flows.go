package flows

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/data/prog"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/run"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

type solver struct{ graph *graph.Graph }

// New returns the procedure for a system.
func New(g *graph.Graph) ask.Procedure { return solver{g} }

// Handicap returns by how much to cut the procedure's share of a race. Arithmetic
// beats listing values or orders where numbers are large or unknown, and the
// system is small enough for exact linear algebra.
func Handicap(g *graph.Graph, q ask.Question) int64 {
	const someRules, manyRules = 64, 10_000
	falls := func(r system.Rule) bool { return r.Update.Sign() < 0 }
	switch f := g.Sys.Features(); {
	case len(g.Rules) > manyRules || !needsArithmetic(g, q):
		return 32
	case len(g.Rules) <= someRules:
		return 1
	case len(g.Sys.Params()) == 1 && !f.Any(system.BinaryUpdates): // there is nothing to unfold, and few orders to list
		return 16
	case f.Any(system.Branching) && slices.ContainsFunc(g.Rules, falls): // the equations do not see that each subtree must stay natural
		return 8
	}
	return 1
}

// needsArithmetic reports whether a question has a large number, or an unknown one.
func needsArithmetic(g *graph.Graph, q ask.Question) bool {
	const smallBits = 10
	large := func(n num.Int) bool { return n.BitLen() > smallBits }
	hard := func(r system.Rule) bool {
		return large(r.Update) || slices.ContainsFunc(r.Tests, func(t system.Test) bool { return large(t.Value) || t.Param != "" })
	}
	return slices.ContainsFunc(q.Counters, large) || large(q.Mod) || slices.ContainsFunc(g.Rules, hard)
}

// Decide limits its work on a small system with small numbers, unless it is complete there. Cuts
// then soon come down to single values, and each is a variable: listing the values is far cheaper.
func (s solver) Decide(m *budget.Meter, q ask.Question) (a ask.Answer) {
	const fewRules, patience = 32, 1 << 21
	if s.graph.Sys.Features().Any(system.Conditions) && (q.Kind == ask.Starts || q.Kind == ask.Solutions) {
		m.GiveUp("the flow equations give no set of values where rules test remainders")
	}
	if f := s.graph.Features(q.States); f.Any(system.Parameters) && f.Any(system.BinaryUpdates) && anyRunWillDo(q) {
		return s.decideOrGuess(m, q)
	}
	unrivalled := len(s.graph.Sys.Params()) > 0 && (q.Kind == ask.Starts || q.Shortest != nil) // even if no rule tests them
	if unrivalled || len(s.graph.Rules) > fewRules || needsArithmetic(s.graph, q) || q.Kind != ask.Recur && q.Kind != ask.Starts && plain(s.graph, q.States) {
		return s.decide(m, q)
	}
	if !m.Try(patience, func() { a = s.decide(m, q) }) {
		m.GiveUp("the flow equations did not settle it soon, and numbers this small suit the method sets")
	}
	return a
}

func anyRunWillDo(q ask.Question) bool {
	return q.Kind != ask.Solutions && q.Kind != ask.Starts && q.Shortest == nil
}

// plain reports whether the targets depend on a 1-VASS alone, for which the procedure is complete.
func plain(g *graph.Graph, targets []system.State) bool {
	return g.Features(targets)&^system.BinaryUpdates == 0
}

func (s solver) decide(m *budget.Meter, q ask.Question) (a ask.Answer) {
	m.Step(len(s.graph.Rules) / 4)
	h := newHunt(m, s.graph, q.States)
	switch q.Kind {
	case ask.Max:
		a.Max = h.greatest()
	case ask.Bounded:
		a = h.bounded()
	case ask.Recur:
		return recur(m, s.graph, q.States)
	case ask.Solutions:
		return solutions(m, s.graph, q, natset.Set{})
	case ask.Starts:
		return s.starts(m, q)
	default:
		if q.Shortest != nil && q.Shortest.Run != nil {
			return minimise(m, s.graph, q)
		}
		switch w := h.findAny(q.AllGoals(), false); {
		case w == nil:
			a = h.refuted(num.Int{})
		case q.Shortest == nil:
			a = found(w)
		default:
			q.Shortest.Offer(w)
			return minimise(m, s.graph, q)
		}
	}
	a.Note = h.note()
	return a
}

func (h *hunt) note() string {
	return fmt.Sprintf("pieces: %d, integer problems: %d", len(h.cover.Pieces), h.solved)
}

func found(w *proof.Witness) ask.Answer {
	return ask.Answer{Holds: true, Valuation: w.Valuation, Witness: func(*budget.Meter) *proof.Witness { return w }}
}

// from returns all the values from v on.
func from(v num.Int) prog.P { return prog.P{Lo: v, Hi: num.Inf(), Step: num.Of(1)} }

// greatest returns the largest value of the targets, which may be infinite, or -1.
func (h *hunt) greatest() num.Int {
	if h.pumped() != nil {
		return num.Inf()
	}
	best := num.Of(-1)
	for {
		w := h.find(from(best.Plus(1)), true)
		if w == nil {
			return best
		}
		best = w.Root.Counters[0]
	}
}

func (h *hunt) bounded() ask.Answer {
	if w := h.pumped(); w != nil {
		return ask.Answer{Witness: func(*budget.Meter) *proof.Witness { return w }}
	}
	a := h.refuted(h.ceiling)
	a.Holds = true
	return a
}

// pumped returns a witness that a target is unbounded, or else refutes the values from a ceiling on.
func (h *hunt) pumped() *proof.Witness {
	h.analyse()
	h.ceiling = num.Of(2)
	for _, p := range h.cover.Pieces {
		h.ceiling = num.Max(h.ceiling, p.Values.Lo)
		if !p.Values.Hi.IsInf() {
			h.ceiling = num.Max(h.ceiling, p.Values.Hi)
		}
	}
	for _, mv := range h.cover.Moves {
		h.ceiling = num.Max(h.ceiling, h.graph.Rules[mv.Rule].Update.Abs())
	}
	for h.ceiling = h.ceiling.Mul(num.Of(8 * (1 + len(h.cover.Pieces)))); ; h.ceiling = h.ceiling.Mul(h.ceiling) {
		h.meter.Alloc(64 * h.ceiling.Words())
		high := h.find(from(h.ceiling), false)
		if high == nil {
			return nil
		}
		if w := run.Pumped(h.meter, h.graph.Sys, high.Root); w != nil {
			return w
		}
		h.anotherRound()
	}
}

// refuted returns the evidence for the last search, which found nothing.
func (h *hunt) refuted(above num.Int) ask.Answer {
	cover, problems := h.cover, h.problems
	a := ask.Answer{Refutation: func(m *budget.Meter) *flow.Refutation {
		all, index := cover.Whole()
		r := &flow.Refutation{Pieces: all, Above: above}
		for _, p := range problems {
			r.Flows = append(r.Flows, p.refutation(m, index))
		}
		return r
	}}
	if len(problems) == 0 && len(cover.Params) == 0 && !h.graph.Features(h.targets).Any(system.Branching) {
		a.Invariant = func(m *budget.Meter) *proof.Invariant {
			return h.graph.Invariant(h.targets, func(q system.State) natset.Set { return cover.Set(m, q) })
		}
	}
	return a
}

// Refute proves a no of Reach or Cover, or a yes of Bounded, that any procedure has given.
// It returns nil if it finds a run instead.
func Refute(m *budget.Meter, g *graph.Graph, q ask.Question) *flow.Refutation {
	a := solver{g}.decide(m, q)
	if a.Refutation == nil {
		return nil
	}
	return a.Refutation(m)
}
