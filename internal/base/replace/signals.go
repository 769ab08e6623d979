//go:build !js

package replace

import (
	"os"
	"os/signal"
	"sync"
	"syscall"
)

// changing is held while a folder has a file that is temporary or half written.
var changing sync.Mutex

// Settle waits until no file is half replaced, and lets no further replacement
// begin. It is for a process that is about to end while other goroutines run.
func Settle() { changing.Lock() }

// undisturbed runs a short change to the disk. A signal to end the process that
// arrives meanwhile is sent again afterwards.
func undisturbed(change func() error) error {
	changing.Lock()
	defer changing.Unlock()
	endings := []os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT}
	held := make(chan os.Signal, len(endings))
	for _, s := range endings {
		if !signal.Ignored(s) {
			signal.Notify(held, s)
		}
	}
	defer resend(held)
	return change()
}

func resend(held chan os.Signal) {
	signal.Stop(held)
	close(held)
	for s := range held {
		if self, err := os.FindProcess(os.Getpid()); err == nil {
			_ = self.Signal(s)
		}
	}
}
