package eval

import (
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/internal/memory"
)

// Limits on what a script may build. They turn a runaway script into a prompt
// error, and lie well above real use. Those on its text are in package parser.
const (
	// maxCallDepth bounds the calls and imports in progress.
	maxCallDepth = 10_000
	// maxNesting bounds the expressions and blocks in progress over all calls,
	// since Go cannot recover from a stack overflow.
	maxNesting = 200_000
	// Go grows a stack by copying it to one of twice the size, so every
	// stackLookLevels of nesting there must be room for that.
	stackLookLevels, stackBytesPerLevel = 4096, 1024

	maxIntegerBits = 1 << 22
	maxStringBytes = 1 << 27
	maxListLength  = 10_000_000
	maxListDepth   = 1_000
	maxPrimes      = 1_000_000

	maxStates   = 10_000_000 // or places
	maxRules    = 10_000_000 // or transitions
	maxCounters = 10_000

	// maxConditionSize leaves room for the connectives that package net counts and a flat list does not.
	maxConditionSize = net.MaxSize / 2

	// minScriptMemory is the heap, in bytes, that a script may hold between
	// queries. A larger Options.Memory raises it.
	minScriptMemory int64 = 4 << 30
)

// scriptMemory returns the heap, in bytes, that this script may hold.
func (t *thread) scriptMemory() int64 { return memory.Within(max(minScriptMemory, t.options.Memory)) }
