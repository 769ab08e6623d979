// Package search asks downwards from the target, and shares a value between two branches digit by digit. It suits
// systems that branch, such as those made from a QBF. It always answers if the rules have no cycle, though that may
// take exponential time. On other systems it finds runs, and refutes only what it can exhaust.
//
// The cost is in splitting a value between two branches. So each state is bounded by an interval and by a sum of digit
// ranges, and splits are made digit by digit within both branches' ranges. On the instances of Figueira, Lazić, Leroux,
// Mazowiecki and Sutre's reduction from QBF that leaves one split for each node. In turns with the descent, exact sets
// are computed bottom-up while they are cheap, so that the two meet in the middle.
//
// The bounds, the exact sets and the refuted configurations together prove a no.
package search
