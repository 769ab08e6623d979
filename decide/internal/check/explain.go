package check

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/check/arith"
	"github.com/bva-lang/bva/decide/internal/counter/flow"
	"github.com/bva-lang/bva/decide/internal/solve/linear"
)

// Equations are what a flow's tree refutes: the first rows, with one case of each lemma.
// They are for another solver to confirm, and play no part in the check.
type Equations struct {
	linear.Problem
	Goal   int
	Wanted arith.P // the values of the goal that they are about
	Lemmas [][2][]linear.Row
}

// Equations returns those of each flow of a refutation that has passed ByRefutation, other than by loops.
func (c Claim) Equations(m *budget.Meter, r *flow.Refutation) (all []Equations, err error) {
	err = c.eachFlow(m, r, func(e *equations) error {
		found := Equations{Problem: linear.Problem{Variables: e.variables(), Rows: e.firstRows()}, Goal: e.Goal, Wanted: e.wanted}
		for pending := []*flow.Case{e.Case}; len(pending) > 0; pending = pending[1:] {
			if node := pending[0]; node != nil && node.Lemma != flow.Solved {
				inQuestion, unused, used, err := e.lemma(node)
				if err != nil {
					return err
				}
				found.Lemmas = append(found.Lemmas, [2][]linear.Row{unused, append(used, linear.AtLeast(inQuestion, one))})
				pending = append(pending, node.Unused, node.Used)
			}
		}
		all = append(all, found)
		return nil
	})
	return all, err
}
