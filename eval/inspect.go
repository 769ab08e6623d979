package eval

import (
	"context"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/parser"
)

// Names returns the top-level names in alphabetical order, without _.
func (in *Interpreter) Names() []string { return in.core.Names() }

// Builtins returns the names of the built-ins, in no order.
func (in *Interpreter) Builtins() []string { return in.library.Names() }

// Parameters returns the names by which arguments can be given to a top-level
// function or a built-in, without those of a built-in that it requires.
func (in *Interpreter) Parameters(callee string) []string {
	return in.library.Parameters(callee, in.core.Global(callee))
}

// Members returns the names that can follow a dot after a top-level variable.
func (in *Interpreter) Members(name string) []string { return value.Members(in.core.Global(name)) }

// System returns the system that a top-level variable holds, or nil if it holds none.
func (in *Interpreter) System(name string) *system.System {
	if s, ok := in.core.Global(name).(*value.System); ok {
		return s.System
	}
	return nil
}

// Summary returns one short line about the value of a top-level name, or "" if
// there is no such name.
func (in *Interpreter) Summary(ctx context.Context, name string) (summary string, err error) {
	v := in.core.Global(name)
	if v == nil {
		return "", nil
	}
	err = in.core.Inspect(ctx, func(t *interp.Thread) error {
		summary = t.Summary(v)
		return nil
	})
	return summary, publicError(err)
}

// Help describes a built-in, a topic, a keyword or a top-level name, as the
// built-in help does.
func (in *Interpreter) Help(ctx context.Context, subject string) (help string, err error) {
	err = in.core.Inspect(ctx, func(t *interp.Thread) (err error) {
		help, err = in.library.Help(t, subject)
		return err
	})
	return help, publicError(err)
}

// HelpSubjects returns the built-ins, topics and keywords that [Interpreter.Help] knows.
func (in *Interpreter) HelpSubjects() []string { return in.library.HelpSubjects() }

// VetStatements is [Interpreter.Vet] for those statements of src that could be read. It binds their names.
func (in *Interpreter) VetStatements(ctx context.Context, src *parser.Source, stmts []ast.Stmt) ([]*parser.Error, error) {
	found, err := in.core.VetStatements(ctx, src, stmts)
	return found, publicError(err)
}
