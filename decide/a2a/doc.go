// Package a2a decides reachability and repeated reachability for one-counter
// automata with parameters and unary updates, by way of alternating two-way automata.
//
// The translation is that of section 3 of Bollig, Quaas and Sangnier, "On
// Parameterized One-Counter Automata", with the edges labelled true that Lemma 3
// leaves out, and with checkers that count for constants other than 0. The
// automaton accepts exactly the words of the valuations that work.
//
// Emptiness is decided by reading words from left to right and keeping a finite
// summary of the prefix, breadth first. That takes exponential time and space at
// worst, and as many steps as the least valuation is large. It shares no
// reasoning with package levels, so that each checks the other.
package a2a
