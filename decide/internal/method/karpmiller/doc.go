// Package karpmiller decides coverability and boundedness for systems with
// several counters, branching or not, and reachability where it can.
//
// It builds the Karp–Miller tree, bottom-up. With branching, a node is
// accelerated only against nodes of its own derivation, as in Verma and
// Goubault-Larrecq's Karp–Miller trees for a branching extension of VASS. The
// maximal nodes describe all that can be covered. Their number has no primitive
// recursive bound.
//
// A configuration is reachable if a fair search finds it, and not if it cannot be
// covered or the search runs out of configurations. Otherwise the answer is unknown.
package karpmiller
