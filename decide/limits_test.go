package decide_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/referee"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
)

func TestAnInterruptedSolverStaysExact(t *testing.T) {
	referee.Need(t, referee.Least{decide.Auto: 240, decide.Sets: 240, decide.Maxima: 40, decide.Chains: 60})
	shapes := map[string]brute.Shape{
		"branching": {States: 14, Update: 60, Constant: 60, Branching: 20},
		"tests":     {States: 14, Update: 30, Constant: 900, Disequality: 30, Comparison: 10},
		"guards":    {States: 14, Update: 30, Constant: 900, Disequality: 60},
	}
	referee.EachSystem(t, shapes, 40, func(t *testing.T, sys *system.System, seed int) {
		q := system.State(len(sys.States()) - 1)
		for _, asked := range []decide.Query{referee.Query(decide.Reach, q, seed%50), referee.Query(decide.Bounded, q)} {
			for _, method := range []decide.Method{decide.Auto, decide.Sets, decide.Maxima, decide.Chains} {
				trial := referee.NewTrial(t, sys, method)
				asked.Method = method
				for polls := range 6 {
					ctx, cancel := referee.Polls(t.Context(), polls)
					_, _ = trial.Solver().Decide(ctx, asked)
					cancel()
				}
				trial.Ask(asked) // checks the evidence
			}
		}
	})
}

func TestOutOfMemoryIsUnknown(t *testing.T) {
	b := system.NewBuilder("S")
	q := b.State("q")
	b.Init(q)
	b.Add(system.Step(q, q, num.Of(1).Lsh(60)))
	b.Add(system.Step(q, q, num.Of(1).Lsh(60).Plus(1<<30+1)))
	sys, _ := b.Build()
	r, err := decide.New(sys).Decide(t.Context(), decide.Query{Kind: decide.Values, States: []system.State{q}, Memory: 8 << 20})
	if err != nil || r.Verdict != decide.Unknown || !errors.Is(r.Reason, budget.ErrMemory) {
		t.Errorf("got %v, %v", r, err)
	}
}

func TestMalformedQueriesAreErrors(t *testing.T) {
	solver := decide.New(brute.Shape{States: 1, Update: 3, Constant: 3, Comparison: 90}.Random(1))
	for want, q := range map[string]decide.Query{
		"no query":      {},
		"needs a state": {Kind: decide.Reach},
		"does not have": referee.Query(decide.Reach, 7),
		"negative":      referee.Query(decide.Reach, 0, -1),
		"1 counter":     referee.Query(decide.Reach, 0, 1, 2),
		"takes a state": referee.Query(decide.Values, 0, 1),
		"parameter":     referee.Query(decide.Solutions, 0),
		"two states":    referee.Query(decide.Pareto, 0),
		"no method":     {Kind: decide.Bounded, Method: "guess"},
		"use sets":      {Kind: decide.Bounded, Method: decide.Maxima},
		"state number":  {Kind: decide.Bounded, From: &system.Config{State: 9}},
	} {
		if _, err := solver.Decide(t.Context(), q); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want an error with %q", err, want)
		}
	}
}

func TestANestedRaceCountsItsStepsAndCanBeStopped(t *testing.T) {
	endless := budget.Racer{Work: func(m *budget.Meter) {
		for {
			m.Step(1)
		}
	}}
	var winner int
	err := budget.Run(t.Context(), 0, func(m *budget.Meter) {
		winner = m.Race([]budget.Racer{
			{Work: func(m *budget.Meter) { m.Race([]budget.Racer{endless, endless}) }},
			{Work: func(m *budget.Meter) { m.Step(1 << 20) }},
		})
	})
	if err != nil || winner != 1 {
		t.Errorf("got %d, %v", winner, err)
	}
}
