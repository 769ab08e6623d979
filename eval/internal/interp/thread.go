package interp

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/resolve"
	"github.com/bva-lang/bva/parser"
)

// A Thread is the state of one run. An error leaves it as it was at that
// moment, which is what the backtrace is read from; only [Thread.Attempt] goes on with it.
type Thread struct {
	*Interpreter
	frame
	*value.Env
	callers          []caller
	stack            []slot // has room for the locals of calls from top on
	top              int
	unstepped        int  // statements that the meter has not been told of
	watching         bool // a loop is reporting its turns
	nesting, deepest int
	result           value.Operand // set by return
	importing        []origin      // the script and its unfinished imports, outermost first
}

// A frame is the state of one call, or of the top level of one file.
type frame struct {
	unit     *unit
	function *Function // nil at the top level
	slots    []slot
	echo     bool  // bare expressions print their value
	body     *body // of the declaration being run, if any
}

// A caller is a place that waits for a call or an import.
type caller struct {
	src    *parser.Source
	pos    ast.Pos
	callee callee
}

// A callee is a function or a file.
type callee interface{ activity() string }

func (f *Function) activity() string { return "call of " + f.Name() }
func (u *unit) activity() string     { return "import of " + u.src.Name() }

// newThread returns a thread at the top level of src, which it has not read yet.
func (in *Interpreter) newThread(ctx context.Context, src *parser.Source) *Thread {
	t := &Thread{Interpreter: in, importing: []origin{fileOrigin(src.Name())}}
	t.frame = topOf(in.link(&script{src: src, File: resolve.Script(nil)}, in.names))
	t.Env, in.running = value.NewEnv(ctx, in.host, src, t.calls), t
	return t
}

// topOf returns the frame of a unit's top level.
func topOf(u *unit) frame { return frame{unit: u, slots: make([]slot, u.Top.Slots)} }

// allocate takes slots from the stack. Those of earlier calls stay where they are when it grows.
func (t *Thread) allocate(n int) []slot {
	if t.top += n; t.top > len(t.stack) {
		t.Meter.Alloc(2 * t.top * bytesPerSlot)
		t.stack = make([]slot, 2*t.top)
	}
	return t.stack[t.top-n : t.top]
}

// push notes a call or an import for the backtrace, until pop.
func (t *Thread) push(pos ast.Pos, callee callee) {
	if len(t.callers) >= maxCallDepth {
		t.Fail(pos, "the call depth is over the limit of %d: does this recursion end?", maxCallDepth)
	}
	t.callers = append(t.callers, caller{t.Src, pos, callee})
}

func (t *Thread) pop() { t.callers = t.callers[:len(t.callers)-1] }

// execTop runs the top level of another unit.
func (t *Thread) execTop(u *unit) {
	outer, src := t.frame, t.Src
	t.frame, t.Src = topOf(u), u.src
	u.block(u.stmts)(t)
	t.frame, t.Src = outer, src
}

// Attempt returns the error that stopped the work, if one did, and leaves the thread as it was before.
// It lets through an interrupt, the end of the script's memory, and a certificate that is rejected, which is a bug in bva.
func (t *Thread) Attempt(work func()) (failure *value.Error) {
	frame, stmt, callers, top, nesting, importing := t.frame, t.Stmt, len(t.callers), t.top, t.nesting, len(t.importing)
	defer func() {
		r := recover()
		if r == nil {
			return
		}
		if failure, _ = r.(*value.Error); failure == nil || failure.Cause == value.Interrupted || failure.Cause == value.Rejected {
			panic(r)
		}
		t.frame, t.Src, t.Stmt, t.top, t.nesting = frame, frame.unit.src, stmt, top, nesting
		t.callers, t.importing = t.callers[:callers], t.importing[:importing]
	}()
	work()
	return nil
}

// descend counts one level of nesting, until ascend.
func (t *Thread) descend() {
	if t.nesting++; t.nesting > t.deepest {
		t.deepen()
	}
}

func (t *Thread) deepen() {
	if t.nesting > maxNesting {
		t.Fail(t.Stmt, "the depth of calls and expressions together is over the limit of %d", maxNesting)
	}
	if t.nesting%stackLookLevels == 0 {
		t.Meter.Alloc(t.nesting * stackBytesPerLevel)
	}
	t.deepest = t.nesting
}

func (t *Thread) ascend() { t.nesting-- }

// guard runs work under the script's meter, and returns whatever stopped it.
func (t *Thread) guard(ctx context.Context, work func() error) (err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *value.Error:
			err = r
		default:
			err = t.Errorf(value.Mistake, t.Stmt, "internal error, which is a bug in bva: %v\n%s", r, debug.Stack())
		}
	}()
	memory := t.scriptMemory()
	stopped := budget.Run(ctx, memory, func(m *budget.Meter) {
		t.Meter = m
		err = work()
	})
	switch {
	case errors.Is(stopped, budget.ErrMemory):
		return t.Errorf(value.Mistake, t.Stmt, "out of memory: the script's values are over the limit of %d MiB", memory>>20)
	case stopped != nil:
		return t.Interruption()
	}
	return err
}

// backtraceEnds is the number of calls shown at each end of a backtrace.
const backtraceEnds = 4

// calls is the backtrace of an error at this moment.
func (t *Thread) calls() []string {
	var lines []string
	for i := len(t.callers) - 1; i >= 0; i-- {
		if hidden := i + 1 - backtraceEnds; len(lines) == backtraceEnds && hidden > 1 {
			lines = append(lines, fmt.Sprintf("… %d more calls", hidden))
			i -= hidden
		}
		c := t.callers[i]
		lines = append(lines, c.src.Errorf(c.pos, "in this %s", c.callee.activity()).Error())
	}
	return lines
}
