// Package eval runs bva scripts. It holds the values, scopes and built-ins of
// the language, and lowers declarations into the types of package decide.
//
// This package is a front that joins four others, under internal: value, the
// interpreter interp, lower for declarations, and builtin.
package eval

import (
	"context"
	"io"
	"time"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/builtin"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/lower"
	"github.com/bva-lang/bva/eval/internal/value"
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
	// Turn, if not nil, is told of each turn of the outermost loop in progress, counted from 1, and of 0 when that ends.
	// The number of turns is 0 if it is not known.
	Turn func(turn, turns int64)
	// Vet makes a run first tell Warn of all that [Interpreter.Vet] finds.
	Vet bool
	// Lets has the text of an expression for some names. It replaces the value of that name's
	// first top-level let, and it is an error if the text that is run has none.
	Lets map[string]string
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

// A Statement is one at the top level of a script.
type Statement struct {
	Text string
	// Declares is the name that it declares, if any.
	Declares string
}

// An Interpreter is one top-level scope, which lasts from one run to the next.
// It is not safe for concurrent use.
type Interpreter struct {
	options Options
	host    *value.Host
	library *builtin.Library
	core    *interp.Interpreter
}

// New returns an interpreter with nothing declared.
func New(options Options) *Interpreter {
	host := &value.Host{}
	library, builtins := builtin.NewLibrary()
	in := &Interpreter{host: host, library: library, core: interp.New(host, builtins, lower.Begin)}
	in.SetOptions(options)
	return in
}

// Run parses src and executes it. Imports are relative to the directory in the
// name of src. What was declared before an error stays declared.
//
// The error is a *[parser.Error] if src did not parse, in which case nothing
// ran, and otherwise an *[Error]. Cancelling ctx stops the run promptly.
func (in *Interpreter) Run(ctx context.Context, src *parser.Source) error {
	begin := func(s ast.Stmt, declares string) {
		if in.options.Begin != nil {
			in.options.Begin(Statement{src.Text(s), declares})
		}
	}
	return publicError(in.core.Run(ctx, src, interp.Settings{Begin: begin, Vet: in.options.Vet, Lets: in.options.Lets}))
}

// Vet returns the undefined names of src and its calls with the wrong arguments, in order.
// It runs nothing. The error is as that of [Interpreter.Run].
func (in *Interpreter) Vet(ctx context.Context, src *parser.Source) ([]*parser.Error, error) {
	found, err := in.core.Vet(ctx, src)
	return found, publicError(err)
}

// Options returns the options in force.
func (in *Interpreter) Options() Options { return in.options }

// SetOptions replaces the options between runs.
func (in *Interpreter) SetOptions(options Options) {
	if options.Output == nil {
		options.Output = io.Discard
	}
	in.options = options
	in.host.Options = value.Options{
		Output: options.Output, Warn: options.Warn, Turn: options.Turn, Abridge: options.Abridge, Color: options.Color,
		Timeout: options.Timeout, Memory: options.Memory, Method: options.Method, Certify: options.Certify,
	}
	in.library.Observe = nil
	if options.Observe != nil {
		in.library.Observe = func(r builtin.Report) error { return options.Observe(publicReport(r)) }
	}
}

// ForgetImports makes the next import of each file read it again.
func (in *Interpreter) ForgetImports() { in.core.ForgetImports() }

// PrintedUnknown reports whether an unknown verdict has been printed.
func (in *Interpreter) PrintedUnknown() bool { return in.host.PrintedUnknown() }
