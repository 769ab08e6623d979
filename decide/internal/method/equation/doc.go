// Package equation solves the state equation of a net: the tokens at the end of a run are the initial ones plus the
// effects of its firings. Without a solution the answer is no. A solution need not be a run, so the method tries to
// fire it, and may give up. It suits most answers of no, bounds and huge counts. With branching it can only say no.
//
// The equation is solved, with the goal, over the rationals and then over the integers. Floating point only guides
// that: each solution and refutation is confirmed exactly. A solution that empties a trap or fills a siphon from
// nothing is excluded by a lemma, as in Esparza, Ledesma-Garza, Majumdar, Meyer and Nikšić ("An SMT-based approach to
// coverability analysis"). Any other solution is fired in bulk, so the cost follows the digits of the counts.
//
// Tests are dropped, a transfer moves any number of tokens and a reset removes any number. A run then counts only if it
// replays. A remainder in the goal gets a variable for its quotient.
package equation
