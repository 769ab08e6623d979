//go:build !linux && !darwin && !js

package memory

func residentLimit() int64 { return unlimited }
