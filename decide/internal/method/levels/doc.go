// Package levels finds values of the parameters that work. It tries their orders among the constants of the tests, and
// solves for the gaps between them. It always answers if the updates are small, since it cuts them into steps of 1. The
// constants and the parameters may have any size.
//
// It follows section 4 of Bollig, Quaas and Sangnier, "On Parameterized One-Counter Automata", which guesses the
// parameters and cuts a run where it meets a level: 0, a constant or a parameter. Here nothing is guessed or counted up
// to. Between two neighbouring levels no test changes, and the widths with which a run can cross or return are a few
// progressions of small period. Parameters are put in order one at a time, with the tests of the others taken to hold,
// and for each order a SAT solver picks progressions that open a path. Repeated reachability is reduced to reachability
// as in Theorem 13.
//
// The problem is NP-complete for unary updates. The time can be exponential in the number of states and parameters, and
// is polynomial in the digits of the constants. Like a2a and split, it finds only a valuation; sets then builds the
// run.
package levels
