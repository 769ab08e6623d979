// Package key holds the argument that lets bva's own packages, and no others, look inside a system.
package key

// A Key is the argument of System.Shared.
type Key struct{ _ struct{} }
