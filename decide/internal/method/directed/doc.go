// Package directed searches the markings of a net, first those that the state equation puts nearest to the target. It
// suits an exact marking that is far away. It finds runs, and never answers no.
//
// The distance is the least number of firings that solves the equation over the rationals, as in Blondin, Haase and
// Offtermatt ("Directed reachability for infinite-state systems"). A firing that the solution has inherits the rest of
// it, so most steps solve nothing. The equation ignores tests, and lets an assigned place change freely at a cost.
package directed
