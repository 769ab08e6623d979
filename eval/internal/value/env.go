package value

import (
	"context"
	"io"
	"time"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/parser"
)

// Options are the settings of an interpreter. Package eval documents them.
type Options struct {
	Output                  io.Writer
	Warn                    func(*parser.Error)     // may be nil
	Turn                    func(turn, turns int64) // may be nil
	Abridge, Color, Certify bool
	Timeout                 time.Duration
	Memory                  int64
	Method                  string
}

// A Host is the part of an [Env] that lasts from one run to the next.
type Host struct {
	Options        Options
	printedUnknown bool           // an unknown verdict has been printed
	warned         map[place]bool // so that a system declared in a loop warns once
}

// PrintedUnknown reports whether an unknown verdict has been printed.
func (h *Host) PrintedUnknown() bool { return h.printedUnknown }

type place struct {
	src *parser.Source
	pos ast.Pos
}

// An Env is what an operation on values knows of the run that it is part of:
// the limits to keep, and the place to blame. The interpreter keeps it up to date.
type Env struct {
	*Host
	Meter     *budget.Meter   // counts the script's own work
	Src       *parser.Source  // the file being run
	Stmt      ast.Pos         // the start of the statement being run
	Backtrace func() []string // lists the calls in progress, for an [Error]
	ctx       context.Context
}

// NewEnv returns the environment of a run of src, which ends with ctx. It has no meter yet.
func NewEnv(ctx context.Context, host *Host, src *parser.Source, backtrace func() []string) *Env {
	return &Env{Host: host, Src: src, Backtrace: backtrace, ctx: ctx}
}

// Step counts n units of work. It is where cancellation and the script's
// memory are checked, so every loop over a script's data calls it.
func (env *Env) Step(n int) { env.Meter.Step(n) }

// Interruption returns the error for a run that was cancelled.
func (env *Env) Interruption() *Error { return env.Errorf(Interrupted, env.Stmt, "interrupted") }

// CheckInterrupt is for after work that swallows the reason why it stopped.
func (env *Env) CheckInterrupt() {
	if env.ctx.Err() != nil {
		panic(env.Interruption())
	}
}

// Deadline returns the run's context with a timeout, unless that is 0.
func (env *Env) Deadline(timeout time.Duration) (context.Context, context.CancelFunc) {
	if timeout == 0 {
		return env.ctx, func() {}
	}
	return context.WithTimeoutCause(env.ctx, timeout, outOfTime{})
}

// outOfTime is context.DeadlineExceeded in words fit for a message.
type outOfTime struct{}

func (outOfTime) Error() string { return "out of time" }

func (outOfTime) Unwrap() error { return context.DeadlineExceeded }

// Metered returns the result of an operation on sets, which gets the time and
// memory of one query.
func Metered[T any](env *Env, pos ast.Pos, work func(*budget.Meter) T) (result T) {
	ctx, cancel := env.Deadline(env.Options.Timeout)
	defer cancel()
	err := budget.Run(ctx, env.Options.Memory, func(m *budget.Meter) {
		result = work(m)
		env.Step(int(m.Steps()))
	})
	if err != nil {
		env.CheckInterrupt()
		env.Fail(pos, "this set is too large to compute: %v", err)
	}
	return result
}

// Detached returns the result of work that cannot be cancelled. An interrupt
// leaves it to finish alone, so it must change nothing that the script sees.
func Detached[T any](env *Env, work func() T) T {
	done := make(chan func() T, 1)
	go func() {
		defer func() {
			if r := recover(); r != nil {
				done <- func() T { panic(r) }
			}
		}()
		result := work()
		done <- func() T { return result }
	}()
	select {
	case result := <-done:
		return result()
	case <-env.ctx.Done():
		panic(env.Interruption())
	}
}
