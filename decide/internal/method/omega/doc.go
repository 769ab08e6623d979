// Package omega decides coverability and boundedness of a net by the construction of Karp and Miller, on sparse markings.
//
// A marking that covers one on the way to it has its larger counts made infinite, since the firings between can be
// repeated. A marking that another covers is not expanded, and those with the most infinite counts go first. Only the
// part of the net that the question depends on is followed. The method always ends, but has no primitive recursive bound.
package omega
