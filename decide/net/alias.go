package net

import "slices"

// Aliases returns, for each place that has some, the other names by which Lookup finds it, in order.
func (n *Net) Aliases() map[Place][]string {
	aliases := map[Place][]string{}
	for name, p := range n.byName {
		if name != n.places[p] {
			aliases[p] = append(aliases[p], name)
		}
	}
	for _, names := range aliases {
		slices.Sort(names)
	}
	return aliases
}
