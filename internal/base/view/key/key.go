// Package key holds the argument that lets bva's own packages, and no others, use what is not part of the API.
package key

// A Key is the argument of such a function, as of System.Shared.
type Key struct{ _ struct{} }
