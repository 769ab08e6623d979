package memory

// residentLimit is half of what WebAssembly can address, since a growing slice leaves holes.
func residentLimit() int64 { return 2 << 30 }
