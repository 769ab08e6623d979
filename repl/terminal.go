package repl

import (
	"fmt"
	"os"
	"os/signal"
	"sync"
	"syscall"

	"github.com/chzyer/readline"

	"github.com/bva-lang/bva/internal/base/replace"
)

// Escape sequences for the terminal.
const (
	markPastes   = "\x1b[?2004h"
	unmarkPastes = "\x1b[?2004l"
	eraseLine    = "\r\x1b[K"
	eraseScreen  = "\x1b[H\x1b[2J"
)

// A terminal switches between the mode for editing and the mode it was found
// in, to which it also returns when the process is told to end.
type terminal struct {
	mutex    sync.Mutex
	found    *readline.State // nil unless it is raw
	released bool
	signals  chan os.Signal
}

func openTerminal() *terminal {
	t := &terminal{signals: make(chan os.Signal, 1)}
	signal.Notify(t.signals, syscall.SIGTERM)
	go func() {
		if received, ok := <-t.signals; ok {
			t.die(received)
		}
	}()
	return t
}

// die restores the terminal, and lets the signal take its usual course.
func (t *terminal) die(received os.Signal) {
	t.release()
	replace.Settle()
	signal.Reset(received)
	if self, err := os.FindProcess(os.Getpid()); err == nil {
		_ = self.Signal(received)
	}
}

// release leaves raw mode for good. The editor runs until the process has
// ended, and would otherwise enter that mode again.
func (t *terminal) release() {
	t.mutex.Lock()
	t.released = true
	t.mutex.Unlock()
	_ = t.leaveRaw()
}

func (t *terminal) close() {
	signal.Stop(t.signals)
	close(t.signals)
}

func (t *terminal) enterRaw() error {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	if t.found != nil || t.released {
		return nil
	}
	found, err := readline.MakeRaw(int(os.Stdin.Fd()))
	if err == nil {
		t.found = found
		fmt.Print(markPastes)
	}
	return err
}

func (t *terminal) leaveRaw() error {
	t.mutex.Lock()
	defer t.mutex.Unlock()
	found := t.found
	if found == nil {
		return nil
	}
	t.found = nil
	fmt.Print(unmarkPastes)
	return readline.Restore(int(os.Stdin.Fd()), found)
}

// suspend returns once the shell has resumed the job.
func (t *terminal) suspend() error {
	if err := t.leaveRaw(); err != nil {
		return err
	}
	stopJob()
	return t.enterRaw()
}

// screenWidth assumes the usual width of a terminal that tells none.
func screenWidth() int {
	if width := readline.GetScreenWidth(); width > 0 {
		return width
	}
	return 80
}
