package eval

import (
	"context"
	"errors"
	"runtime/debug"
	"time"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/parser"
)

// A thread is the state of one run. An error leaves it as it was at that
// moment, which is what the backtrace is read from; it is not used afterwards.
type thread struct {
	*Interpreter
	frame
	ctx       context.Context
	meter     *budget.Meter
	callers   []caller
	nesting   int
	importing []origin // the script and its unfinished imports, outermost first
}

// A frame is the state of one call, or of the top level of one file.
type frame struct {
	src     *parser.Source
	globals namespace
	scope
	echo      bool       // bare expressions print their value
	draft     *draft     // the system being declared, if any
	blueprint *blueprint // the net being declared, if any
	sketch    *sketch    // the formula being declared, if any
	outline   *outline   // the property being declared, if any
	result    value      // set by return
	stmt      ast.Pos    // the start of the statement being run
}

// A caller is a frame that waits for a call or an import.
type caller struct {
	frame        frame
	pos          ast.Pos
	verb, callee string
}

// idleThread returns a thread for looking at values between runs.
func (in *Interpreter) idleThread(ctx context.Context) *thread {
	return &thread{Interpreter: in, ctx: ctx, frame: frame{src: parser.NewSource("<prompt>", ""), globals: in.top}}
}

// push makes f the current frame until pop.
func (t *thread) push(pos ast.Pos, verb, callee string, f frame) {
	if len(t.callers) >= maxCallDepth {
		t.fail(pos, "the call depth is over the limit of %d: does this recursion end?", maxCallDepth)
	}
	t.callers = append(t.callers, caller{t.frame, pos, verb, callee})
	t.frame = f
}

func (t *thread) pop() {
	last := len(t.callers) - 1
	t.frame, t.callers = t.callers[last].frame, t.callers[:last]
}

// step counts n units of work. It is where cancellation and the script's
// memory are checked, so every loop over a script's data calls it.
func (t *thread) step(n int) { t.meter.Step(n) }

// descend counts one step and one level of nesting, until ascend.
func (t *thread) descend() {
	t.step(1)
	if t.nesting++; t.nesting > maxNesting {
		t.fail(t.stmt, "the depth of calls and expressions together is over the limit of %d", maxNesting)
	}
	if t.nesting%stackLookLevels == 0 {
		t.meter.Alloc(t.nesting * stackBytesPerLevel)
	}
}

func (t *thread) ascend() { t.nesting-- }

// guard runs work under the script's meter, and returns whatever stopped it.
func (t *thread) guard(work func() error) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *Error:
			err = r
		default:
			err = t.errorf(Mistake, t.stmt, "internal error, which is a bug in bva: %v\n%s", r, debug.Stack())
		}
	}()
	memory := t.scriptMemory()
	stopped := budget.Run(t.ctx, memory, func(m *budget.Meter) {
		t.meter = m
		err = work()
	})
	switch {
	case errors.Is(stopped, budget.ErrMemory):
		return t.errorf(Mistake, t.stmt, "out of memory: the script's values are over the limit of %d MiB", memory>>20)
	case stopped != nil:
		return t.interruption()
	}
	return err
}

func (t *thread) interruption() *Error { return t.errorf(Interrupted, t.stmt, "interrupted") }

// checkInterrupt is for after work that swallows the reason why it stopped.
func (t *thread) checkInterrupt() {
	if t.ctx.Err() != nil {
		panic(t.interruption())
	}
}

// deadline returns the run's context with a timeout, unless that is 0.
func (t *thread) deadline(timeout time.Duration) (context.Context, context.CancelFunc) {
	if timeout == 0 {
		return t.ctx, func() {}
	}
	return context.WithTimeoutCause(t.ctx, timeout, outOfTime{})
}

// outOfTime is context.DeadlineExceeded in words fit for a message.
type outOfTime struct{}

func (outOfTime) Error() string { return "out of time" }
func (outOfTime) Unwrap() error { return context.DeadlineExceeded }

// metered returns the result of an operation on sets, which gets the time and
// memory of one query.
func metered[T any](t *thread, pos ast.Pos, work func(*budget.Meter) T) (result T) {
	ctx, cancel := t.deadline(t.options.Timeout)
	defer cancel()
	err := budget.Run(ctx, t.options.Memory, func(m *budget.Meter) {
		result = work(m)
		t.step(int(m.Steps()))
	})
	if err != nil {
		t.checkInterrupt()
		t.fail(pos, "this set is too large to compute: %v", err)
	}
	return result
}

// detached returns the result of work that cannot be cancelled. An interrupt
// leaves it to finish alone, so it must change nothing that the script sees.
func detached[T any](t *thread, work func() T) T {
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
	case <-t.ctx.Done():
		panic(t.interruption())
	}
}

func (t *thread) parse(src *parser.Source) ([]ast.Stmt, error) {
	type parsed struct {
		stmts []ast.Stmt
		err   error
	}
	p := detached(t, func() (p parsed) {
		p.stmts, p.err = parser.Parse(src)
		return p
	})
	t.noteAssignments(p.stmts)
	return p.stmts, p.err
}
