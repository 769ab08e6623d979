package builtin

import (
	"context"
	"fmt"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/proof"
)

// certificate solves the formula again, this time with a proof. If the query gave a
// move, the proof is about the formula once that is made, and so shows that it wins.
func (r *formulaResult) certificate(m *budget.Meter) *proof.Certificate {
	f := r.formula
	if len(r.move) > 0 {
		f = afterMove(m, f, r.move)
	}
	c := proof.OfFormula(m, f)
	if c.Holds != (r.outcome == decide.Yes) {
		m.GiveUp("%w: the search for a proof gives the opposite verdict", decide.ErrRejected)
	}
	return c
}

// afterMove returns the formula in which the literals, which are outermost, are true.
func afterMove(m *budget.Meter, f *formula.Formula, move []formula.Literal) *formula.Formula {
	clauses, prefix, played := f.Clauses(), f.Bound(), map[formula.Literal]bool{}
	for _, l := range move {
		m.Alloc(128)
		clauses, played[l.Variable()] = append(clauses, formula.Clause{l}), true
	}
	for i, q := range prefix {
		prefix[i].Universal = q.Universal && !played[q.Variable]
	}
	after, err := formula.New(f.Variables(), prefix, clauses)
	if err != nil {
		m.GiveUp("%w", err)
	}
	return after
}

// certify is what decide.Certifier does for a system.
func (r *formulaResult) certify(ctx context.Context, memory int64) error {
	if r.outcome == decide.Unknown {
		return fmt.Errorf("%w: the verdict is unknown", decide.ErrNoEvidence)
	}
	return budget.Run(ctx, memory, func(m *budget.Meter) {
		if fault := r.certificate(m).Check(m); fault != nil {
			m.GiveUp("%w: %w", decide.ErrRejected, fault)
		}
	})
}
