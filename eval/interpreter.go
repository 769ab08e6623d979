// Package eval runs bva scripts. It holds the values, scopes and built-ins of
// the language, and lowers declarations into the types of package decide.
//
// The syntax tree is walked as it is, so that a file of a million rules costs
// nothing beyond its tree. Inside the package an error unwinds by panic to
// [Interpreter.Run], which returns it.
package eval

import (
	"context"
	"io"
	"time"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/parser"
)

// Options configures an [Interpreter]. The zero value prints nothing and sets
// no limit but the default one on memory.
type Options struct {
	// Output receives what the script prints.
	Output io.Writer
	// Warn, if not nil, is told of what is allowed but probably a mistake.
	Warn func(*parser.Error)
	// Observe, if not nil, is told of every query once it is answered. Its
	// error stops the script.
	Observe func(Report) error
	// Begin, if not nil, is told of each top-level statement before it runs.
	Begin func(Statement)
	// Abridge shortens the huge values of bare expressions, but not what print shows.
	Abridge bool
	// Color highlights verdicts in Output with terminal escapes.
	Color bool

	// Timeout and Memory, in bytes, bound each query and each operation on sets.
	Timeout time.Duration
	Memory  int64
	// Method is the procedure for the queries that name none.
	Method string
	// Certify checks the certificate of each verdict as it is made. A verdict then
	// prints with the outcome, and a rejected one stops the script.
	Certify bool
}

// An Interpreter is one top-level scope, which lasts from one run to the next.
// It is not safe for concurrent use.
type Interpreter struct {
	options        Options
	builtins       map[string]*builtin
	top            namespace
	modules        map[string]namespace // finished imports, by origin.key
	warned         map[place]bool       // so that a system declared in a loop warns once
	assigned       map[string]bool      // the names that any code read so far assigns to
	last           variable             // _
	printedUnknown bool
	computed       computation // the last query, if it gave a value
	certifier      decide.Certifier
}

// A Statement is one at the top level of a script.
type Statement struct {
	Text string
	// Declares is the name that it declares, if any.
	Declares string
}

type place struct {
	src *parser.Source
	pos ast.Pos
}

// New returns an interpreter with nothing declared.
func New(options Options) *Interpreter {
	if options.Output == nil {
		options.Output = io.Discard
	}
	return &Interpreter{
		options:  options,
		builtins: newBuiltins(),
		top:      namespace{},
		modules:  map[string]namespace{},
		assigned: map[string]bool{},
		warned:   map[place]bool{},
	}
}

// Run parses src and executes it. Imports are relative to the directory in the
// name of src. What was declared before an error stays declared.
//
// The error is a *[parser.Error] if src did not parse, in which case nothing
// ran, and otherwise an *[Error]. Cancelling ctx stops the run promptly.
func (in *Interpreter) Run(ctx context.Context, src *parser.Source) error {
	t := &thread{Interpreter: in, ctx: ctx, importing: []origin{fileOrigin(src.Name())}}
	t.frame = frame{src: src, globals: in.top, echo: true}
	return t.guard(func() error {
		stmts, err := t.parse(src)
		for i, s := range stmts {
			if in.options.Begin != nil {
				in.options.Begin(Statement{src.Text(s), declaredName(s)})
			}
			t.execAll(stmts[i : i+1])
		}
		return err
	})
}

// Options returns the options in force.
func (in *Interpreter) Options() Options { return in.options }

// SetOptions replaces the options between runs. Output must not be nil.
func (in *Interpreter) SetOptions(options Options) { in.options = options }

// ForgetImports makes the next import of each file read it again.
func (in *Interpreter) ForgetImports() { clear(in.modules) }

// lastName is the variable that holds the value of the last bare expression.
const lastName = "_"

// remember gives v to lastName, unless the script has declared that name itself.
func (in *Interpreter) remember(v value) {
	in.last = variable{name: lastName, value: v}
	if in.top[lastName] == nil {
		in.top[lastName] = &in.last
	}
}

// System returns the system that a top-level variable holds, or nil if it holds none.
func (in *Interpreter) System(name string) *system.System {
	if v := in.top[name]; v != nil {
		if s, ok := v.value.(*systemValue); ok {
			return s.System
		}
	}
	return nil
}

// PrintedUnknown reports whether an unknown verdict has been printed.
func (in *Interpreter) PrintedUnknown() bool { return in.printedUnknown }
