//go:build !unix

package repl

func stopJob() {}

func inForeground() bool { return true }
