// Package stubborn searches the markings of a net, and fires at each only the transitions of a stubborn set.
//
// The idea is Valmari's. The set starts with transitions of which any run to the goal must fire one. With a
// disabled transition it takes all that could give it a token that it lacks, and with an enabled one all that
// it could disable. The first transition of the set in a run to the goal can then be moved to the front, so no
// such run is lost or made longer. Independent parts of a net are thus not interleaved in every order.
// The method is complete if finitely many markings are reachable. It gives no proof for a no.
package stubborn
