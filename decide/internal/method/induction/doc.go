// Package induction looks for an invariant that misses the target: equalities, congruences and bounds for each state.
// It takes any tests and updates, whatever the size of the constants, and also bounds terms.
//
// The configurations of each state are divided into cells, by the truth of some tests. A cell has the lattice that its
// reachable values span (Karr, "Affine relationships among variables of a program"; Granger, "Static analysis of linear
// congruence equalities among variables of a program"), and a bound on each of a few terms (Sankaranarayanan, Sipma and Manna,
// "Scalable analysis of linear systems using mathematical programming"). The integer solver computes each image exactly.
// A bound that keeps rising is dropped, and then tightened again.
//
// If the invariant still meets the target, the predecessors of the target within it are blocked, as in Bradley's
// "SAT-based model checking without unrolling". Updates are functions, so a predecessor is a substitution. That either ends,
// or reaches the start and gives a run, or is cut short. Then the cells are made finer, and the method starts again.
package induction
