// Package interp is the core of the language: scopes, statements, expressions,
// functions and imports. Start from [Interpreter.Run] and [Thread.Eval].
//
// It knows no built-in, and not what the items of a declaration mean. [New] is
// given both, as a table of [Builtin] and a [Declarer].
//
// The syntax tree is walked as it is, so that a file of a million rules costs
// nothing beyond its tree. An error unwinds by panic to [Interpreter.Run], which returns it.
package interp

import (
	"context"
	"maps"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/parser"
)

// An Interpreter is one top-level scope, which lasts from one run to the next.
// It is not safe for concurrent use.
type Interpreter struct {
	host     *value.Host
	builtins map[string]Builtin
	declarer Declarer
	top      namespace
	modules  map[string]namespace // finished imports, by origin.key
	assigned map[string]bool      // the names that any code read so far assigns to
	last     variable             // _
}

// New returns an interpreter with nothing declared. It knows no built-in and no
// kind of declaration but those that it is given.
func New(host *value.Host, builtins map[string]Builtin, declarer Declarer) *Interpreter {
	return &Interpreter{
		host:     host,
		builtins: builtins,
		declarer: declarer,
		top:      namespace{},
		modules:  map[string]namespace{},
		assigned: map[string]bool{},
	}
}

// Run parses src and executes it. It calls begin before each top-level
// statement, with the name that this declares, if any.
// The error is a *[parser.Error] if src did not parse, and otherwise a *[value.Error].
func (in *Interpreter) Run(ctx context.Context, src *parser.Source, begin func(s ast.Stmt, declares string)) error {
	t := in.newThread(ctx, src)
	t.importing, t.echo = []origin{fileOrigin(src.Name())}, true
	return t.guard(ctx, func() error {
		stmts, err := t.parse(src)
		for i, s := range stmts {
			begin(s, declaredName(s))
			t.execAll(stmts[i : i+1])
		}
		return err
	})
}

// Inspect runs work that looks at values between runs, and returns whatever stopped it.
func (in *Interpreter) Inspect(ctx context.Context, work func(*Thread) error) error {
	t := in.newThread(ctx, parser.NewSource("<prompt>", ""))
	return t.guard(ctx, func() error { return work(t) })
}

// Global returns the value of a top-level variable, which may be deferred, or nil if there is none.
func (in *Interpreter) Global(name string) value.Value {
	if v := in.top[name]; v != nil {
		return v.value
	}
	return nil
}

// ForgetImports makes the next import of each file read it again.
func (in *Interpreter) ForgetImports() { clear(in.modules) }

// lastName is the variable that holds the value of the last bare expression.
const lastName = "_"

// remember gives v to lastName, unless the script has declared that name itself.
func (in *Interpreter) remember(v value.Value) {
	in.last = variable{name: lastName, value: v}
	if in.top[lastName] == nil {
		in.top[lastName] = &in.last
	}
}

// Names returns the top-level names in alphabetical order, without _.
func (in *Interpreter) Names() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(in.top)), func(name string) bool { return name == lastName })
}
