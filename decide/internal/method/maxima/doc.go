// Package maxima decides coverability and boundedness for one counter without
// tests, branching or not, from the largest reachable value of each state.
//
// The maxima are iterated as in the Bellman–Ford algorithm, and a state is
// unbounded once its derivation holds a cycle that gains. That is the
// characterisation in Lemma 19 of Göller, Haase, Lazić and Totzke, "A
// Polynomial-Time Algorithm for Reachability in Branching VASS in Dimension One".
// It takes O(states × rules) additions, also when updates are in binary.
//
// For other questions, and with tests, the maxima are upper bounds. These settle
// many questions at little cost, so the method auto tries them there too.
package maxima
