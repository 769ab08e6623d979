// Package explicit lists the reachable markings of a net, breadth first, so its runs are shortest ones. It always
// answers if they are finitely many. It keeps the list, and so suits many queries about one net. With tests or
// assignments, it also shows that a term has no bound if it meets a pump whose turns all add the same.
// It alone answers home, live and sound, from the parts of the list that no firing leaves.
//
// Its cost is the number of markings, which can be exponential in the net and beyond.
package explicit
