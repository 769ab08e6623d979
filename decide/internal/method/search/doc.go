// Package search decides whether a configuration of a one-counter system is
// reachable by asking downwards from it, with a memo.
//
// The cost is in splitting a value between two branches. So each state is
// bounded by an interval and by a sum of digit ranges, and splits are made digit
// by digit within both branches' ranges. On the instances of Figueira, Lazić,
// Leroux, Mazowiecki and Sutre's reduction from QBF that leaves one split for
// each node. In turns with the descent, exact sets are computed bottom-up while
// they are cheap, so that the two meet in the middle.
//
// The search is complete on acyclic systems, where it may take exponential time.
// On others it can find runs, and refutes only what it can exhaust.
//
// The bounds, the exact sets and the refuted configurations together prove a no.
package search
