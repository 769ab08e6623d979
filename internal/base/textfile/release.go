//go:build !js

package textfile

import (
	"os"
	"syscall"
)

// release ends the wait for a writer in opening a named pipe. Left waiting, it would take what is meant for the next reader.
func release(path string) {
	if file, err := os.OpenFile(path, os.O_WRONLY|syscall.O_NONBLOCK, 0); err == nil {
		_ = file.Close() // nothing was written
	}
}
