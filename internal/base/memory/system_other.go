//go:build !linux && !darwin

package memory

func residentLimit() int64 { return unlimited }
