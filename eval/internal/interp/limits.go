package interp

import "github.com/bva-lang/bva/internal/base/memory"

// Limits on a run. They turn a runaway script into a prompt error, and lie well above real use.
const (
	// maxCallDepth bounds the calls and imports in progress.
	maxCallDepth = 10_000
	// maxNesting bounds the expressions and blocks in progress over all calls,
	// since Go cannot recover from a stack overflow.
	maxNesting = 200_000
	// Go grows a stack by copying it to one of twice the size, so every
	// stackLookLevels of nesting there must be room for that.
	stackLookLevels, stackBytesPerLevel = 4096, 1024
	bytesPerSlot                        = 40

	// minScriptMemory is the heap, in bytes, that a script may hold between
	// queries. A larger Options.Memory raises it.
	minScriptMemory int64 = 4 << 30
)

// scriptMemory returns the heap, in bytes, that this script may hold.
func (t *Thread) scriptMemory() int64 { return memory.Within(max(minScriptMemory, t.Options.Memory)) }
