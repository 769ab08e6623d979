package decide

import (
	"cmp"
	"context"

	"github.com/bva-lang/bva/decide/budget"
)

// DecideWithin is Decide with a limit on steps, which unlike a timeout ends at the same point on every machine.
func (s *Solver) DecideWithin(ctx context.Context, steps int64, query Query) (*Result, error) {
	r, err := s.prepare(query)
	if err != nil {
		return nil, err
	}
	stopped := r.within(ctx, func(m *budget.Meter) { m.Try(steps, func() { err = r.solve(m, false) }) })
	return r, cmp.Or(err, stopped)
}

// Misquote makes a result claim to answer another query, as a bug might.
func (r *Result) Misquote(q Query) { r.query = q }
