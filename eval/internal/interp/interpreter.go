// Package interp is the core of the language: scopes, statements, expressions,
// functions and imports. Start from [Interpreter.Run] and [Thread.Eval].
//
// It knows no built-in, and not what the items of a declaration mean. [New] is
// given both, as a table of [Builtin] and a [Declarer].
//
// Package resolve first gives each variable its slot. Statements, and the expressions that loops are mostly made of, are then
// compiled to closures (stmt.go, term.go). Drafts and built-ins evaluate trees as they need them (expr.go).
// An error unwinds by panic to [Interpreter.Run], which returns it.
package interp

import (
	"context"
	"maps"
	"slices"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/resolve"
	"github.com/bva-lang/bva/parser"
)

// An Interpreter is one top-level scope, which lasts from one run to the next.
// It is not safe for concurrent use.
type Interpreter struct {
	host     *value.Host
	builtins map[string]Builtin
	declarer Declarer
	names    namespace
	scripts  map[string]*script   // what vetting has read for imports to come, by origin.key
	modules  map[string]namespace // finished imports, by origin.key
	assigned map[string]bool      // the names that any code read so far assigns to
	running  *Thread
	last     variable // _
}

// New returns an interpreter with nothing declared. It knows no built-in and no
// kind of declaration but those that it is given.
func New(host *value.Host, builtins map[string]Builtin, declarer Declarer) *Interpreter {
	return &Interpreter{
		host:     host,
		builtins: builtins,
		declarer: declarer,
		names:    namespace{},
		scripts:  map[string]*script{},
		modules:  map[string]namespace{},
		assigned: map[string]bool{},
	}
}

// Settings say how a text is run.
type Settings struct {
	// Begin is called before each top-level statement, with the name that this declares, if any.
	Begin func(s ast.Stmt, declares string)
	// Vet gives the findings of [Interpreter.Vet] as warnings first.
	Vet bool
	// Lets has the text of an expression for some names, which replaces the value of their first top-level let.
	Lets map[string]string
}

// Run parses src and executes it.
// The error is a *[parser.Error] if src or a value of Lets did not parse, and otherwise a *[value.Error].
func (in *Interpreter) Run(ctx context.Context, src *parser.Source, how Settings) error {
	t := in.newThread(ctx, src)
	return t.guard(ctx, func() error {
		s, err := t.parse(src)
		if err != nil {
			return err
		}
		t.frame = topOf(in.link(s, in.names))
		t.echo = true
		replacements, err := t.replacements(how.Lets)
		if err != nil {
			return err
		}
		if how.Vet {
			for _, finding := range t.vet() {
				t.Warn(finding.pos, finding.Message)
			}
		}
		for i, stmt := range s.stmts {
			how.Begin(stmt, declaredName(stmt))
			t.execReplaced(s.stmts[i:i+1], replacements[stmt])
		}
		return nil
	})
}

// A script is a text that has been parsed and resolved.
type script struct {
	*resolve.File
	src   *parser.Source
	stmts []ast.Stmt
}

func (t *Thread) parse(src *parser.Source) (*script, error) {
	type parsed struct {
		*script
		err error
	}
	p := value.Detached(t.Env, func() parsed {
		stmts, err := parser.Parse(src)
		return parsed{&script{resolve.Script(stmts), src, stmts}, err}
	})
	return p.script, p.err
}

// Inspect runs work that looks at values between runs, and returns whatever stopped it.
func (in *Interpreter) Inspect(ctx context.Context, work func(*Thread) error) error {
	t := in.newThread(ctx, parser.NewSource("<prompt>", ""))
	return t.guard(ctx, func() error { return work(t) })
}

// Running returns the thread of the run in progress.
func (in *Interpreter) Running() *Thread { return in.running }

// Global returns the value of a top-level variable, which may be deferred, or nil if there is none.
func (in *Interpreter) Global(name string) value.Value { return in.names.valueOf(name) }

// ForgetImports makes the next import of each file read it again.
func (in *Interpreter) ForgetImports() { clear(in.modules) }

// lastName is the variable that holds the value of the last bare expression.
const lastName = "_"

// remember gives v to lastName, unless the script has declared that name itself.
func (in *Interpreter) remember(v value.Value) {
	in.last = value.Unbox(v)
	if g := in.global(in.names, lastName); g.variable == nil {
		g.variable = &in.last
	}
}

// Names returns the top-level names in alphabetical order, without _.
func (in *Interpreter) Names() []string {
	return slices.DeleteFunc(slices.Sorted(maps.Keys(maps.Collect(in.names.variables))), func(name string) bool { return name == lastName })
}
