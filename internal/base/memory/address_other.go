//go:build !linux

package memory

func addressRoom() int64 { return unlimited }

// SpareAddressSpace does nothing outside Linux.
func SpareAddressSpace() {}
