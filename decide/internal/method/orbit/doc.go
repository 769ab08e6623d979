// Package orbit decides reachability for a buffer whose ceiling is too low to leave it a choice.
//
// It applies where all cycles pass through one state, the hub, and there are two
// of them: one that adds a at low values, and one that takes b at high ones. The
// run is then forced. After n turns the counter has the one value that n turns
// can give within a window of a + b, until it meets a value that allows neither
// cycle. The first such n, and the first n that leads to the target, are integer
// problems in three variables. The time is polynomial in the digits, though the
// reachable set may have no short description.
package orbit
