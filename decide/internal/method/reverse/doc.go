// Package reverse searches from a target that is a single marking, with every transition turned round.
//
// Far fewer markings may lead to the target than can be reached from the start, and then a no comes at
// once, however large the start. The method is complete if finitely many markings lead to the target.
package reverse
