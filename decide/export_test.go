package decide

import (
	"context"

	"github.com/bva-lang/bva/decide/budget"
)

// DecideWithin is Decide with a limit on steps, which unlike a timeout ends at the same point on every machine.
func (s *Solver) DecideWithin(ctx context.Context, steps int64, query Query) (*Result, error) {
	q, chosen, err := s.prepare(query)
	if err != nil {
		return nil, err
	}
	r := &Result{Query: query, Method: query.Method, solver: s, query: query, question: q}
	return r, r.within(ctx, func(m *budget.Meter) {
		m.Try(steps, func() {
			if s.net != nil {
				r.decideNet(m, chosen)
			} else {
				r.decide(m, s.workspace(query.From, q), chosen)
			}
		})
	})
}

// Misquote makes a result claim to answer another query, as a bug might.
func (r *Result) Misquote(q Query) { r.query = q }

// RaceAbreastAtOnce makes even short races run on several cores, until undo is called.
func RaceAbreastAtOnce() (undo func()) {
	usual := abreastAfter
	abreastAfter = 0
	return func() { abreastAfter = usual }
}
