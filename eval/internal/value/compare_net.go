package value

import (
	"cmp"
	"slices"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
)

// equalNets reports whether two nets have the same places, initial markings and transitions.
// Their names, labels and targets do not count, nor does order or repetition.
func (env *Env) equalNets(a, b *Net) bool {
	return a == b || a.compared.outcome(b, func() bool { return env.sameNet(a.Net, b.Net) })
}

func (env *Env) sameNet(a, b *net.Net) bool {
	if a.Places() != b.Places() {
		return false
	}
	matched, ok := matchAll(env, a.Places(), func(p net.Place) (net.Place, bool) {
		q, ok := b.Lookup(a.PlaceName(p))
		return q, ok && b.PlaceName(q) == a.PlaceName(p) && natset.Equal(env.Meter, a.Initial(p), b.Initial(q))
	})
	return ok && slices.CompareFunc(env.normalTransitions(a, matched), env.normalTransitions(b, unchanged), compareTransitions) == 0
}

// normalTransitions returns the transitions with their places renumbered. They and their arcs are in a standard order.
func (env *Env) normalTransitions(n *net.Net, renumber renumbering[net.Place]) []net.Transition {
	env.Meter.Alloc(128 * n.Transitions())
	all := make([]net.Transition, n.Transitions())
	for i := range all {
		all[i] = n.Transition(i)
		all[i].When, all[i].Assign = renamed(all[i].When, renumber), renamedAssignments(all[i].Assign, renumber)
		for _, side := range [][]net.Arc{all[i].Takes, all[i].Gives} {
			for j := range side {
				side[j].Place = renumber(side[j].Place)
			}
			env.Step(1 + len(side))
			slices.SortFunc(side, compareArcs)
		}
	}
	return distinct(env, all, compareTransitions)
}

func compareTransitions(x, y net.Transition) int {
	return cmp.Or(slices.CompareFunc(x.Takes, y.Takes, compareArcs), slices.CompareFunc(x.Gives, y.Gives, compareArcs),
		compareConditions(x.When, y.When), slices.CompareFunc(x.Assign, y.Assign, compareAssignments))
}

func compareArcs(x, y net.Arc) int {
	return cmp.Or(cmp.Compare(x.Place, y.Place), x.Count.Cmp(y.Count))
}
