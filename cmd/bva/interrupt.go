package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"time"
)

// errInterrupted means that work was abandoned and may still be running.
var errInterrupted = errors.New("interrupted")

// grace is how long interrupted work has to stop and say where it was.
const grace = 100 * time.Millisecond

// interruptibly runs work with a context that Ctrl-C cancels. Work that does
// not notice, because it waits for input or output, is abandoned.
func interruptibly(work func(context.Context) error) error {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	done := make(chan error, 1)
	go func() { done <- work(ctx) }()
	select {
	case err := <-done:
		return err
	case <-ctx.Done():
	}
	select {
	case err := <-done:
		return err
	case <-time.After(grace):
		return errInterrupted
	}
}
