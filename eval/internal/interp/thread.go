package interp

import (
	"context"
	"errors"
	"fmt"
	"runtime/debug"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/parser"
)

// A Thread is the state of one run. An error leaves it as it was at that
// moment, which is what the backtrace is read from; it is not used afterwards.
type Thread struct {
	*Interpreter
	frame
	*value.Env
	callers   []caller
	nesting   int
	importing []origin // the script and its unfinished imports, outermost first
}

// A frame is the state of one call, or of the top level of one file.
type frame struct {
	globals namespace
	scope
	echo   bool        // bare expressions print their value
	body   *body       // of the declaration being run, if any
	result value.Value // set by return
}

// A caller is a frame that waits for a call or an import.
type caller struct {
	frame        frame
	src          *parser.Source
	stmt, pos    ast.Pos
	verb, callee string
}

// newThread returns a thread at the top level of src.
func (in *Interpreter) newThread(ctx context.Context, src *parser.Source) *Thread {
	t := &Thread{Interpreter: in, frame: frame{globals: in.top}}
	t.Env = value.NewEnv(ctx, in.host, src, t.calls)
	return t
}

// push makes f, which runs code of src, the current frame until pop.
func (t *Thread) push(pos ast.Pos, verb, callee string, src *parser.Source, f frame) {
	if len(t.callers) >= maxCallDepth {
		t.Fail(pos, "the call depth is over the limit of %d: does this recursion end?", maxCallDepth)
	}
	t.callers = append(t.callers, caller{t.frame, t.Src, t.Stmt, pos, verb, callee})
	t.frame, t.Src, t.Stmt = f, src, 0
}

func (t *Thread) pop() {
	last := len(t.callers) - 1
	c := &t.callers[last]
	t.frame, t.Src, t.Stmt, t.callers = c.frame, c.src, c.stmt, t.callers[:last]
}

// descend counts one step and one level of nesting, until ascend.
func (t *Thread) descend() {
	t.Step(1)
	if t.nesting++; t.nesting > maxNesting {
		t.Fail(t.Stmt, "the depth of calls and expressions together is over the limit of %d", maxNesting)
	}
	if t.nesting%stackLookLevels == 0 {
		t.Meter.Alloc(t.nesting * stackBytesPerLevel)
	}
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

func (t *Thread) parse(src *parser.Source) ([]ast.Stmt, error) {
	type parsed struct {
		stmts []ast.Stmt
		err   error
	}
	p := value.Detached(t.Env, func() (p parsed) {
		p.stmts, p.err = parser.Parse(src)
		return p
	})
	t.noteAssignments(p.stmts)
	return p.stmts, p.err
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
		lines = append(lines, c.src.Errorf(c.pos, "%s %s", c.verb, c.callee).Error())
	}
	return lines
}
