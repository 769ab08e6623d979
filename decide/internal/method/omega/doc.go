// Package omega builds the Karp–Miller tree of a net, in which a place that can be pumped counts as infinite. It stores
// only the marked places, so it suits coverability and boundedness of large nets, and always ends there.
//
// A marking that covers one on the way to it has its larger counts made infinite, since the firings between can be
// repeated. A marking that another covers is not expanded, and those with the most infinite counts go first. Only the
// part of the net that the question depends on is followed. The cost has no primitive recursive bound.
package omega
