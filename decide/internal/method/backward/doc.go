// Package backward decides coverability of a net by collecting the least markings from which the goal can be covered.
//
// The set of such markings is closed upwards, so it has finitely many least ones and the search ends. Markings that
// the state equation shows cannot be covered are left out, as in Blondin, Finkel, Haase and Haddad ("Approaching the
// coverability problem continuously"). Each such refutation is kept, as a sum of places that never grows, and mostly
// excludes many more. The cost is doubly exponential at worst.
package backward
