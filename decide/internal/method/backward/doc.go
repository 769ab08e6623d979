// Package backward collects the least markings from which the target can be covered, and drops those that the state
// equation excludes. It suits coverability in a net with many reachable markings, and always ends there.
//
// The set of such markings is closed upwards, so it has finitely many least ones and the search ends. The pruning is
// that of Blondin, Finkel, Haase and Haddad ("Approaching the coverability problem continuously"). Each such refutation
// is kept, as a sum of places that never grows, and mostly excludes many more. The cost is doubly exponential at worst.
//
// Resets and transfers keep the set closed upwards (Dufourd, Finkel and Schnoebelen, "Reset nets between decidability
// and undecidability"). With tests it is a union of boxes: all that cover a marking, but for gaps in single places.
// The gaps of disequalities lie within a fixed distance of the least count, so some box still comes to hold a later one.
// Upper bounds break that. The first search forgets them after each step, and ends. If its run does not replay, a
// second keeps them, and may not end.
//
// On such a net a long search shares its time with one that guesses wider boxes, guided by random runs, as in Conchon,
// Goel, Krstić, Mebsout and Zaïdi ("Invariants for finite instances and beyond"). Its proofs are often far smaller.
package backward
