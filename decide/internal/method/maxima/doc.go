// Package maxima raises the greatest known value of each state until nothing changes. A state is unbounded if its run
// holds a cycle that gains. That is fast for numbers of any size, and exact without tests. Elsewhere auto uses the
// values as upper bounds.
//
// The maxima are iterated as in the Bellman–Ford algorithm, and a state is unbounded once its derivation holds a cycle
// that gains. That is the characterisation in Lemma 19 of Göller, Haase, Lazić and Totzke, "A Polynomial-Time Algorithm
// for Reachability in Branching VASS in Dimension One". It takes O(states × rules) additions, also when updates are in
// binary.
//
// As bounds they are cheap and settle much: a target above them is a no, and a run to one is a yes if it passes the
// tests. Bounded goes on with only the states that they leave open.
package maxima
