// Package sets computes all the reachable values of each state, as a union of arithmetic progressions. It applies a
// rule to a whole progression, and turns a cycle any number of times in one step. So its cost follows the number of
// progressions and not the size of the numbers. It suits most systems with one counter, but is slow where the values
// have no pattern.
//
// The sets are eventually periodic. They are found bottom-up, one strongly connected component at a time. A state on no
// cycle is the union of its rules' images. A cyclic component is saturated with progressions of reachable values: each
// new one goes through the rules, and through the cycles that its own derivation reveals, as many turns at once as zero
// and the tests allow. While that is slow, a survey looks for a rising and a falling cycle that together fill a whole
// window (see rotation): both must be possible throughout their parts of it, so dips, peaks and forbidden values narrow
// the room. A missed pair costs only time. Only reachable values are ever added, so the fixed point is the answer.
// States with one way in are first taken off their cycles (graph.Shortcut), and while a component is slow, a scout
// looks for the target beyond it.
//
// The number of progressions can be exponential, as it must be for a PSPACE-hard problem. The witness of a rotation has
// cycles within cycles, so its size follows the digits of their effects.
package sets
