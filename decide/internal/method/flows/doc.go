// Package flows counts how often a run uses each rule, and solves the equations that the counts must meet. It never
// lists values, so it suits large constants that have nothing in common, and long runs. The cost follows their digits,
// but can be exponential in the number of cycles. It always answers reach in a 1-VASS. With tests, branching or
// parameters it may give up.
//
// An interval analysis first cuts each state's values into pieces. Then each way from pieces to a piece gets a
// variable, for how often a run uses it. Every piece is made as often as it is used, and the updates add up to the
// target. If these equations have no solution in the naturals, there is no run. A solution is only a candidate. It may
// fall apart, or need a value that a piece cannot have; a lemma then splits the problem in two cases that both exclude
// it. Otherwise it is scheduled as a run, which the checker must accept. If that fails, the pieces are cut where the
// schedule got stuck, and all starts again.
//
// A parameter is one more variable, and one more axis along which pieces are cut.
//
// For reachability in a 1-VASS this always ends. Haase, Kreutzer, Ouaknine and Worrell, "Reachability in Succinct and
// Parametric One-Counter Automata", show that a flow which climbs by a rising cycle and comes down by a falling one can
// be made a run. So an unreachable target needs cuts only below a bound, and a reachable one only as high as its
// shortest run. The problem is NP-hard.
package flows
