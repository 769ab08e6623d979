// Package sets computes the exact set of reachable values of each state, for
// one counter with any constant tests, branching or not.
//
// The sets are eventually periodic. They are found bottom-up, one strongly
// connected component at a time. A state on no cycle is the union of its rules'
// images. A cyclic component is saturated with progressions of reachable
// values: each new one goes through the rules, and through the cycles that its
// own derivation reveals, as many turns at once as zero and the tests allow.
// While that is slow, a survey looks for a rising and a falling cycle that
// together fill a whole window (see rotation).
// Only reachable values are ever added, so the fixed point is the answer.
// States with one way in are first taken off their cycles (graph.Shortcut), and
// while a component is slow, a scout looks for the target beyond it.
//
// The cost depends on the number of progressions, not on the size of the
// numbers. That can be exponential, as it must be for a PSPACE-hard problem.
package sets
