// Package chains finds the configurations from which the counter can grow for ever. Forbidden values cut the turns of a
// rising cycle into stretches, called chains, and it works backwards through those. The time is polynomial in the
// number of forbidden values and in the digits of all numbers.
//
// It follows section 3 and Appendices C and H of Almagor, Cohen, Pérez, Shirmohammadi and Worrell, "Coverability in
// 1-VASS with Disequality Tests". Each state on a cycle that gains has its values divided into residue classes, and the
// guards cut these into chains along which the cycle can turn. The set U of configurations known to be unbounded starts
// as the unbounded chains. It grows by the members of bounded chains that have a run into it, with all below them in
// their chain. Only the top of a chain needs trying, by a pruned search. Coverability is the same question on the
// states that lead to the target, with the target's values in U.
//
// The widths of the search are worked out from the guards that have stopped it and from U as it stands, and are tried
// from small upwards, so it stops at the real fixed point.
//
// The search has no bound on its length. The paper's polynomials cover the worst case, and are far too large to run.
package chains
