// Package explicit lists the reachable markings of a net, breadth first.
//
// It is complete if they are finitely many, and its runs are shortest ones. The list is kept, so all questions
// about one net share it. Its cost is the number of markings, which can be exponential in the net and beyond.
package explicit
