// Package expandable fills a table of small reachable values. A value also counts as reachable if a falling cycle leads
// to it from a high enough value of the right residue. The time is polynomial in the system's size and in the values of
// its updates, the target and the modulus, so it suits small numbers.
//
// It follows section 4 of Göller, Haase, Lazić and Totzke, "A Polynomial-Time Algorithm for Reachability in Branching
// VASS in Dimension One", and sections 3 and 4 of Figueira, Lazić, Leroux, Mazowiecki and Sutre, "Polynomial-Space
// Completeness of Reachability for Succinct Branching VASS in Dimension One".
//
// Residue reachability, or d-coverability, is read off the largest value of each state in each class modulo d. For
// reachability, a branch that rises far above its root repeats a state. The upper occurrence is an anchor: it is
// reachable if it is coverable modulo the cycle's loss. So a table of the values below a bound, closed under rules and
// anchors, is exact for targets well below the bound.
//
// The bound starts small, and a second table that is exact below the bound and keeps residues above it usually gives a
// no long before the papers' bound. For binary input the time is exponential at worst.
//
// The implicit witnesses of Figueira et al. are treated as anchors, and the bound is scaled by the largest update, so
// one table serves unary and binary updates. Anchors are tried only on cycles that can decrease, since the whole table
// is quadratic in the number of states times the bound.
package expandable
