package main

// ballast counts as live heap, so that the collector stays idle while the real
// heap is small. It is never touched, and so takes no physical memory.
var ballast []byte

func relaxCollector() {
	if ballast == nil {
		ballast = make([]byte, 48<<20)
	}
}
