// Package karpmiller builds the Karp–Miller tree, in which a counter that can be pumped counts as infinite. It always
// answers cover and bounded, with branching too. A configuration is reachable if a fair search finds it, and not if it
// cannot be covered or the search runs out of configurations. Otherwise the answer is unknown.
//
// The tree is built bottom-up. With branching, a node is accelerated only against nodes of its own derivation, as in
// Verma and Goubault-Larrecq's Karp–Miller trees for a branching extension of VASS. The maximal nodes describe all that
// can be covered. Their number has no primitive recursive bound.
package karpmiller
