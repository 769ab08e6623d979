// Package breadth lists configurations one by one. Its cost follows their number, however large their values are, so it
// suits short runs. Under auto it also lists all that a small system reaches, which settles most queries about one
// whose values have no pattern.
//
// For a shortest run it takes them in order of the size of their smallest run, plus the rules that must still follow.
// Without branching this is the search A*. With it, it is Knuth's generalisation of Dijkstra's algorithm: each
// configuration that is settled is combined with those settled before it. One is dropped if no run through it can beat
// the best that is known.
//
// With branching and several counters it also goes back from a target with upper bounds, to find ceilings that no part
// of a run to it exceeds, and lists only what is beneath them. That list and all that is above them are an invariant.
//
// The full list has a limit, and is kept for the next question. It proves a no of Reach but not one of Recur. The time
// is linear in the configurations, or with branching quadratic.
package breadth
