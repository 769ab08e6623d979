package main

import (
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/replace"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/page"
	"github.com/bva-lang/bva/internal/files/script"
	"github.com/bva-lang/bva/internal/files/smt"
)

type systemFormat = page.Format[*system.System]

// formatFor returns how to write an instance to a file, or to standard output if path is empty.
func (r reduction) formatFor(path string) (systemFormat, error) {
	extension := export.Extension(path)
	switch {
	case path == "" || path == standardInput || extension == ".bva":
		return r.writeScript, nil
	case export.Systems[extension] != nil:
		return export.Systems[extension], nil
	case export.Targets[extension] == nil:
		return nil, fmt.Errorf("cannot write %s: the extension picks the format, and the choices are %v, %v", path, export.Systems, export.Targets)
	case r.target == "":
		return nil, errors.New("this instance asks about boundedness, and Horn clauses ask about reachability; use --to poca")
	}
	return func(m *budget.Meter, w io.Writer, sys *system.System) error {
		target, _ := sys.Lookup(r.target)
		return export.Targets[extension](m, w, smt.Target{System: sys, State: target, Counters: r.counters})
	}, nil
}

func (r reduction) writeScript(m *budget.Meter, w io.Writer, sys *system.System) error {
	if err := script.System(m, w, sys); err != nil {
		return err
	}
	_, err := fmt.Fprintf(w, "# The formula is %s iff\n# %s\n", r.property, r.query)
	return err
}

func (g *generator) write(m *budget.Meter, format systemFormat, sys *system.System) error {
	if g.output == "" || g.output == standardInput {
		return format(m, os.Stdout, sys)
	}
	if err := replace.File(g.output, func(w io.Writer) error { return format(m, w, sys) }); err != nil {
		return fmt.Errorf("cannot write %s: %w", g.output, err)
	}
	return nil
}

// renamed returns a copy of a one-counter system under another name.
func renamed(sys *system.System, name string) (*system.System, error) {
	b := system.NewBuilder(name)
	for _, x := range sys.Params() {
		b.Param(x)
	}
	for _, state := range view.States(sys) {
		q := b.State(state)
		b.Avoid(q, sys.Avoided(q))
	}
	for _, in := range view.Initial(sys) {
		b.InitSet(in.State, in.Values)
	}
	for _, r := range view.Rules(sys) {
		b.Add(r)
	}
	return b.Build()
}
