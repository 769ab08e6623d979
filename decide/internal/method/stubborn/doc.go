// Package stubborn lists the markings of a net, but fires independent transitions in one order only. It suits deadlock
// in a net of many loosely joined parts, and always answers if finitely many markings are reachable. It gives no proof
// for a no.
//
// At each marking it fires only a stubborn set, which is Valmari's idea. The set starts with transitions of which any
// run to the goal must fire one. With a disabled transition it takes all that could give it a token that it lacks, and
// with an enabled one all that it could disable. The first transition of the set in a run to the goal can then be moved
// to the front, so no such run is lost or made longer. A test that fails is treated as a goal, and an assignment depends
// on all that touches its places.
package stubborn
