// Package walk fires the transitions of a net at random, and hopes to meet the goal.
//
// It keeps nothing but the present walk, so it gets deep quickly. Walks start anew with lengths that grow as Luby's
// sequence does, and favour transitions that have seldom fired. The seed is fixed. It never answers no.
//
// The first walk is not random, but fires the transitions in turn. That moves all the parts of a wide net on together, which chance seldom does.
package walk
