// Package reverse lists the markings that lead to the target, if that is a single marking. It always answers if they
// are finitely many. It suits a no that is plain a few steps before the target, however large the start.
//
// It searches with every transition turned round. The cost is the number of those markings, which may be far fewer than
// can be reached from the start. It takes tests but no assignments, which leave a marking no end of predecessors.
package reverse
