package decide

import (
	"context"
	"errors"

	"github.com/bva-lang/bva/decide/a2a"
	"github.com/bva-lang/bva/decide/budget"
)

// Automaton returns the alternating two-way automaton of a Reach, Cover or Recur:
// it accepts the words of the valuations with which the answer is yes.
func (s *Solver) Automaton(ctx context.Context, query Query) (a *a2a.Automaton, err error) {
	query = query.clone()
	query.Method = A2A
	q, _, err := s.prepare(query)
	if err == nil && query.Kind.temporal() {
		err = errors.New("only reach, cover and recur have an automaton")
	}
	if err != nil {
		return nil, err
	}
	sys := s.sys
	if query.From != nil {
		if sys, err = sys.From(*query.From); err != nil {
			return nil, err
		}
	}
	err = budget.Run(ctx, query.Memory, func(m *budget.Meter) { a = a2a.Translate(m, sys, q, query.describe(s.sys)) })
	return a, err
}
