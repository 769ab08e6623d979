// Package directed searches the markings of a net, first those that the state equation puts nearest to the goal.
//
// The distance is the least number of firings that solves the equation over the rationals, as in Blondin, Haase
// and Offtermatt ("Directed reachability for infinite-state systems"). A firing that the solution has inherits
// the rest of it, so most steps solve nothing. The distance is only a guide: the method never answers no.
package directed
