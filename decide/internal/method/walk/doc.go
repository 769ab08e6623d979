// Package walk fires the transitions of a net in turn for a while, and then at random, with a fixed seed. It suits a
// common marking that is far away, and many processes that must all move. It finds runs, and never answers no.
//
// It keeps nothing but the present walk, so it gets deep quickly. Walks start anew with lengths that grow as Luby's
// sequence does, and favour transitions that have seldom fired. Firing in turn moves all the parts of a wide net on
// together, which chance seldom does.
package walk
