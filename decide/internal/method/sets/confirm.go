package sets

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/graph"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// Confirmed returns the yes of a method that has found a valuation but no run. The witness
// is that of the question, put to the exact sets of the system with its parameters bound.
func Confirmed(method string, sys *system.System, valuation []num.Int, q ask.Question, note string) ask.Answer {
	return ask.Answer{Holds: true, Valuation: valuation, Note: note, Witness: func(m *budget.Meter) *proof.Witness {
		bound, err := sys.Valuate(valuation)
		if err != nil {
			m.GiveUp("%v", err)
		}
		a := New(graph.New(bound)).Decide(m, q)
		if !a.Holds {
			m.GiveUp("%w", ask.Disagreement(method, "sets"))
		}
		w := a.Witness(m)
		w.System, w.Valuation = sys, valuation
		return w
	}}
}
