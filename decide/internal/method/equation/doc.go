// Package equation reasons about how often each transition of a net fires.
//
// The tokens at the end of a run are the initial ones plus the effects of its firings. That state equation
// is solved, with the goal, over the rationals and then over the integers. Without a solution, the answer is no.
// A solution that empties a trap or fills a siphon from nothing is excluded by a lemma, as in Esparza,
// Ledesma-Garza, Majumdar, Meyer and Nikšić ("An SMT-based approach to coverability analysis"). Any other
// solution is fired in bulk, so the cost follows the digits of the counts. If that fails too, the method gives up.
package equation
