package flows

import (
	"fmt"
	"slices"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/pieces"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/internal/method/sets"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// Guessing starts after so many steps, and each guess may take so many.
const beforeGuessing, perGuess = 1 << 20, 1 << 22

// decideOrGuess lets a few fixed valuations share the work once the equations prove slow. Their
// solutions lie at corners, where a parameter just passes its tests, and such a flow is the hardest
// to schedule. Often almost any valuation has a run. A guess that fails proves nothing.
func (s solver) decideOrGuess(m *budget.Meter, q ask.Question) (a ask.Answer) {
	if m.Try(beforeGuessing, func() { a = s.decide(m, q) }) {
		return a
	}
	racers := []budget.Racer{{Work: func(m *budget.Meter) { a = s.decide(m, q) }}}
	valuations := s.guesses(q)
	if v, ok := s.capped(m, q, valuations[len(valuations)-1]); ok {
		valuations = append(valuations, v)
	}
	for _, v := range valuations {
		racers = append(racers, budget.Racer{Work: func(m *budget.Meter) { a = s.guess(m, q, v) }, Handicap: int64(len(valuations))})
	}
	if m.Race(racers) < 0 {
		m.GiveUp("%w", racers[0].Err)
	}
	return a
}

// guesses returns valuations of several sizes, with the parameters well apart, in both orders.
func (s solver) guesses(q ask.Question) [][]num.Int {
	update, constant := one, q.Wanted().Lo
	for _, r := range s.graph.Rules {
		update = num.Max(update, r.Update.Abs())
		for _, t := range r.Tests {
			constant = num.Max(constant, t.Value)
		}
	}
	n := len(s.graph.Sys.Params())
	all := [][]num.Int{make([]num.Int, n)}
	for _, gap := range []num.Int{update.Lsh(2), update.Lsh(7), constant.Lsh(1).Add(update.Lsh(14))} {
		rising := make([]num.Int, n)
		for i := range rising {
			rising[i] = gap.Plus(1).Mul(num.Of(i + 1))
		}
		all = append(all, rising)
		if n > 1 {
			falling := slices.Clone(rising)
			slices.Reverse(falling)
			all = append(all, falling)
		}
	}
	return all
}

// capped lowers each parameter of a valuation to the most with which every test that limits it from above can be passed.
// It reports whether that changes any. A capacity that the system itself bounds is then tried at its roomiest.
func (s solver) capped(m *budget.Meter, q ask.Question, valuation []num.Int) ([]num.Int, bool) {
	cover, lowered := pieces.Find(m, s.graph, q.States, pieces.Cuts{}), slices.Clone(valuation)
	for _, r := range s.graph.Rules {
		first, end := cover.Of(r.Left)
		for _, t := range r.Tests {
			m.Step(len(lowered))
			i := slices.Index(cover.Params, t.Param)
			if i < 0 || first == end || t.Op.Holds(-1) {
				continue
			}
			most := cover.Values(end - 1).Hi
			if !t.Op.Holds(0) {
				most = most.Plus(-1)
			}
			if most.Sign() >= 0 {
				lowered[i] = num.Min(lowered[i], most)
			}
		}
	}
	return lowered, !slices.EqualFunc(lowered, valuation, num.Int.Eq)
}

// guess returns a yes with this valuation, or gives up.
func (s solver) guess(m *budget.Meter, q ask.Question, valuation []num.Int) ask.Answer {
	m.Alloc(512 * (s.graph.Len() + len(s.graph.Rules)))
	bound, err := s.graph.Sys.Valuate(valuation)
	if err != nil {
		m.GiveUp("%w", err)
	}
	var w proof.Witness
	m.Try(perGuess, func() {
		g := graph.New(bound)
		if a := ask.First(m, q, New(g), sets.New(g)); a.Holds {
			w = *a.Witness(m)
		}
	})
	if w.Root == nil {
		m.GiveUp("no run was found for the guess %v", valuation)
	}
	w.System, w.Valuation = s.graph.Sys, valuation
	a := found(&w)
	a.Note = fmt.Sprintf("the equations were slow, and the guess %v worked", valuation)
	return a
}
