// Package orbit follows the only run that a low ceiling leaves to a buffer with one rising and one falling cycle. It
// computes when that run meets the target or is stuck, in time polynomial in the digits, however many values it visits.
// On a system of any other shape it gives up at once.
//
// It applies where all cycles pass through one state, the hub, and there are two of them: one that adds a at low
// values, and one that takes b at high ones. The run is then forced. After n turns the counter has the one value that n
// turns can give within a window of a + b, until it meets a value that allows neither cycle. The first such n, and the
// first n that leads to the target, are integer problems in three variables. The reachable set itself may have no short
// description.
package orbit
