// Package backward collects the least markings from which the target can be covered, and drops those that the state
// equation excludes. It suits coverability in a net with many reachable markings, and always ends there.
//
// The set of such markings is closed upwards, so it has finitely many least ones and the search ends. The pruning is
// that of Blondin, Finkel, Haase and Haddad ("Approaching the coverability problem continuously"). Each such refutation
// is kept, as a sum of places that never grows, and mostly excludes many more. The cost is doubly exponential at worst.
package backward
