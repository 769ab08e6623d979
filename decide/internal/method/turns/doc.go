// Package turns follows paths on which each cycle turns an unknown number of times, and solves for those numbers.
// It finds runs to distant targets, under any tests and updates, and never answers no.
//
// A walk takes rules at random, with a fixed seed, and offers a few cycles at each state. The counters are linear in
// the numbers of turns, as long as each turn adds the same. A cycle passes a convex test on every turn if it does on the first
// and the last. The integer solver tells whether the walk can go on, and whether it can end in the target. A walk keeps only
// a dozen unknowns, and fixes others at values that worked, or in some walks at their largest. So each question is small, and its cost follows the digits of the constants.
//
// The idea is that of flat acceleration (Bardin, Finkel, Leroux and Petrucci, "FAST: acceleration from theory to practice"),
// and of Frohn and Giesl, "ADCL: acceleration driven clause learning for constrained Horn clauses".
package turns
