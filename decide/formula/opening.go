package formula

import (
	"slices"

	"github.com/bva-lang/bva/decide/budget"
)

// Opening reports whether the formula is true, and returns values for the winner's first block of quantifiers.
// They keep the formula's truth value if no variable of the other player comes before them and is in a clause.
func (f *Formula) Opening(m *budget.Meter) (values Model, valid bool) {
	if f.Universals() == 0 {
		return f.Model(m)
	}
	g := newGame(m, f, nil)
	if g.play(m) {
		return modelOf(g.players[0].chosen()), true
	}
	// The game drops a clause's last universal literals, so nobody has played those of a clause with no others.
	for _, c := range f.clauses {
		m.Step(1 + len(c))
		if !slices.ContainsFunc(c, func(l Literal) bool { return !g.players[g.owner[l.Variable()]].universal }) && !c.isTautology() {
			values = Model{}
			for _, l := range c {
				if l < 0 && g.owner[-l] == 1 {
					values[-l] = true
				}
			}
			return values, false
		}
	}
	return modelOf(g.players[1].chosen()), false
}

func modelOf(variables []Literal) Model {
	model := make(Model, len(variables))
	for _, v := range variables {
		model[v] = true
	}
	return model
}
