// Package pareto keeps only the paths that no other beats in both total effect and lowest point, and looks among them
// for a way to a cycle that gains. The time is polynomial, and it is the one method that uses several cores.
//
// It follows section 4 of Almagor, Cohen, Pérez, Shirmohammadi and Worrell, "Coverability in 1-VASS with Disequality
// Tests". A path matters only by its weight and the weight of its lightest prefix. The undominated pairs for all paths
// of at most |Q| steps come from log |Q| squarings of a matrix, whose rows are computed in parallel. A system is
// unbounded if and only if it has a lasso: such a path followed by such a cycle that gains. The query Pareto computes
// just one row.
//
// The paper keeps |Q| paths for each pair of states by letting them grow longer. Here they keep their length, and there
// are at most |Q|² of them: one for each lowest point and number of steps before it. Two such sets are joined in linear
// time.
package pareto
