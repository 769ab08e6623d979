//go:build unix

package repl

import (
	"os"
	"time"

	"golang.org/x/sys/unix"
)

// stopJob does what Ctrl-Z does outside raw mode. The signal takes a moment to
// arrive, and is ignored where no shell could resume the job.
func stopJob() {
	if unix.Kill(0, unix.SIGTSTP) == nil {
		time.Sleep(50 * time.Millisecond)
	}
}

// inForeground reports whether the terminal is this job's to draw on.
func inForeground() bool {
	owner, err := unix.IoctlGetInt(int(os.Stderr.Fd()), unix.TIOCGPGRP)
	own, _ := unix.Getpgid(0)
	return err != nil || owner == own
}
