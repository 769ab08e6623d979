package main

import (
	"runtime"
	"runtime/debug"
	"sync/atomic"

	"github.com/bva-lang/bva/internal/base/memory"
)

// ballast counts as live heap, so that the collector stays idle while the real
// heap is small. It is never touched, and so takes no physical memory.
var ballast []byte

// roomy is the ceiling on memory from which the ballast is not missed.
const roomy = 1 << 30

// cramped is set if --memory is less than roomy. The ballast would count against it.
var cramped atomic.Bool

// relaxCollector puts off the first collection. Only then is the ballast
// allocated, since that starts a collection which a short script does not need.
func relaxCollector() {
	usual := debug.SetGCPercent(800)
	runtime.AddCleanup(new([32]byte), func(usual int) {
		if memory.Within(roomy) == roomy && !cramped.Load() {
			ballast = make([]byte, 48<<20)
			runtime.KeepAlive(ballast)
		}
		debug.SetGCPercent(usual)
	}, usual)
}
