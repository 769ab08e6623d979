// Package a2a builds an alternating two-way automaton that accepts the values of the parameters that work, and tests it
// for emptiness. It counts up to those values, so it suits many parameters whose values are small.
//
// The translation is that of section 3 of Bollig, Quaas and Sangnier, "On Parameterized One-Counter Automata", with the
// edges labelled true that Lemma 3 leaves out, and with checkers that count for constants other than 0.
//
// Emptiness is decided by reading words from left to right and keeping a finite summary of the prefix, breadth first.
// That takes exponential time and space at worst, and as many steps as the least valuation is large. It shares no
// reasoning with package levels, so that each checks the other.
package a2a
