package step

import (
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/internal/ask"
	"github.com/bva-lang/bva/decide/internal/counter/buchi"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
)

// Product asks whether a run satisfies a property as Recur of the system's product with that property.
func Product(p *buchi.Product) ask.Step {
	back := func(_ *budget.Meter, inner ask.Answer) ask.Answer {
		if !inner.Holds {
			return ask.Answer{}
		}
		return ask.Answer{Holds: true, Valuation: p.Valuation(inner.Valuation), Witness: func(m *budget.Meter) *proof.Witness {
			return p.Project(m, inner.Witness(m))
		}}
	}
	return func(*budget.Meter, ask.Question) (ask.Question, ask.Back) {
		return ask.Question{Kind: ask.Recur, States: p.Accepting, Mod: num.Of(1)}, back
	}
}
