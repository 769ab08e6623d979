package value

import "github.com/bva-lang/bva/decide/net"

// Limits on the values that a script may build. They turn a runaway script into a prompt
// error, and lie well above real use. Those on its text are in package parser.
const (
	// MaxIntegerBits bounds the magnitude of an integer.
	MaxIntegerBits = 1 << 22
	maxStringBytes = 1 << 27
	// MaxListLength bounds the elements of a list.
	MaxListLength = 10_000_000
	maxListDepth  = 1_000

	// maxConditionSize leaves room for the connectives that package net counts and a flat list does not.
	maxConditionSize = net.MaxSize / 2
)
