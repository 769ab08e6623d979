// Package breadth lists configurations one by one, for any number of counters and no parameters.
// Its cost follows their number, however large their values are: it is linear, or with branching quadratic.
//
// For a shortest run it takes them in order of the size of their smallest run, plus the rules
// that must still follow. Without branching this is the search A*. With it, it is
// Knuth's generalisation of Dijkstra's algorithm: each configuration that is
// settled is combined with those settled before it. One is dropped if no run through it can beat
// the best that is known.
//
// For any other question it lists all that is reachable, up to a limit, and keeps the list.
// That settles a small system whose values are too irregular for the other procedures.
package breadth
