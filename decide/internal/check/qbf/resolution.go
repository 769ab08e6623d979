package qbf

import (
	"errors"
	"fmt"
	"slices"
)

// An Inference is a clause that follows by unit propagation from those that its hints name.
// The formula's clauses are numbered from 1, and the inferences come after them, as in LRAT.
type Inference struct {
	Clause []Literal
	Hints  []int
}

// resolution checks that the inferences end in the empty clause. Adding a clause that is
// implied keeps a true formula true, and so does reducing one.
func (k *checker) resolution(steps []Inference) error {
	known := make([][]code, 0, len(k.Clauses)+len(steps))
	for _, clause := range k.Clauses {
		known = append(known, k.encode(k.reduced(clause)))
	}
	for i, step := range steps {
		err := within(step.Clause, Literal(k.Variables))
		if err == nil {
			err = k.follows(k.encode(step.Clause), step.Hints, known)
		}
		if err != nil {
			return fmt.Errorf("step %d: %w", i+1, err)
		}
		known = append(known, k.encode(k.reduced(step.Clause)))
	}
	if len(known[len(known)-1]) > 0 {
		return errors.New("the last step does not give the empty clause")
	}
	return nil
}

// reduced drops the universal literals that no existential one follows in the
// prefix. Their player can make them all false, unless the clause is a tautology.
func (k *checker) reduced(clause []Literal) []Literal {
	if k.blocks == 1 || k.isTautology(clause) {
		return clause
	}
	last := k.closing(clause)
	return slices.DeleteFunc(slices.Clone(clause), func(l Literal) bool { return k.block(l) > last })
}
