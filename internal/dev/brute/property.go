package brute

import (
	"math/rand/v2"
	"slices"

	"github.com/bva-lang/bva/decide/property"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/view"
)

// Property returns the property of a seed, over the states, labels and parameters of a
// system and constants up to the shape's. It need not be flat. Either all rules have labels or none has.
func (s Shape) Property(sys *system.System, seed, depth int) *property.Property {
	return generator{Shape: s, Rand: rand.New(rand.NewPCG(uint64(seed), 2))}.property(sys, sys.Params(), depth)
}

func (g generator) property(sys *system.System, names []string, depth int) *property.Property {
	sub := func() *property.Property { return g.property(sys, names, depth-1-g.IntN(2)) }
	switch op := system.Op(g.IntN(6)); {
	case depth > 0:
	case len(names) > 0 && g.chance(60):
		return property.CompareWith(op, names[g.IntN(len(names))])
	case len(view.Rules(sys)) > 0 && view.Rules(sys)[0].Label != "" && g.chance(40):
		return property.Fires(view.Rules(sys)[g.IntN(len(view.Rules(sys)))].Label)
	case g.chance(50):
		return property.Compare(op, g.constant())
	default:
		return property.State(view.States(sys)[g.IntN(len(view.States(sys)))])
	}
	unary := []func(*property.Property) *property.Property{
		property.Not, property.Next, property.Next, property.Eventually, property.Always,
		func(f *property.Property) *property.Property { return property.Always(property.Eventually(f)) },
	}
	binary := []func(f, g *property.Property) *property.Property{property.Until, property.Release, property.Implies, property.Iff}
	switch choice := g.IntN(17); {
	case choice < 6:
		return unary[choice](sub())
	case choice < 10:
		return binary[choice-6](sub(), sub())
	case choice < 12:
		return property.And(sub(), sub())
	case choice < 13:
		return property.Or(sub(), sub())
	}
	register := []string{"r", "s"}[g.IntN(2)]
	return property.Freeze(register, unary[g.IntN(len(unary))](g.property(sys, append(slices.Clip(names), register), depth-1)))
}
