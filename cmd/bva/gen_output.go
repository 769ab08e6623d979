package main

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/replace"
	"github.com/bva-lang/bva/internal/base/view/key"
	"github.com/bva-lang/bva/internal/files/export"
	"github.com/bva-lang/bva/internal/files/page"
	"github.com/bva-lang/bva/internal/files/script"
	"github.com/bva-lang/bva/internal/files/smt"
)

// declared is the name of the system in every script that gen writes, so that one query serves them all.
const declared = "instance"

// An instance is what a formula reduces to.
type instance struct {
	system *system.System
	// name is that of the formula, and title that of the system in the formats other than a script.
	name, title string
	answer      decide.Verdict
}

// nameOf returns the name of a formula's file, without its folder and extensions.
func nameOf(file string) string {
	name := filepath.Base(file)
	if slices.Contains([]string{".gz", ".bz2", ".xz"}, export.Extension(name)) {
		name = strings.TrimSuffix(name, filepath.Ext(name))
	}
	if name = strings.TrimSuffix(name, filepath.Ext(name)); name == "" || file == standardInput {
		return "formula"
	}
	return strings.ToValidUTF8(name, "_")
}

type instanceFormat = page.Format[instance]

// formatFor returns how to write an instance to a file, or to standard output if path is empty.
func (r reduction) formatFor(path string) (instanceFormat, error) {
	extension := export.Extension(path)
	switch {
	case path == "" || path == standardInput || extension == ".bva":
		return r.writeScript, nil
	case !slices.Contains(instanceExtensions(), extension):
		return nil, fmt.Errorf("cannot write %s: the extension picks the format, and the choices are %s", path, strings.Join(instanceExtensions(), ", "))
	case export.Systems[extension] == nil && r.target == "":
		return nil, errors.New("this instance asks about boundedness, and Horn clauses ask about reachability; use --to poca")
	}
	return func(m *budget.Meter, w io.Writer, in instance) error {
		sys := in.system.Renamed(key.Key{}, in.title)
		withQuestion := export.Questions(statuses[in.answer])[extension]
		if withQuestion == nil || r.target == "" {
			return export.Systems[extension](m, w, sys)
		}
		target, _ := sys.Lookup(r.target)
		return withQuestion(m, w, sys.Aimed(key.Key{}, target.In(r.values...)))
	}, nil
}

var statuses = map[decide.Verdict]smt.Answer{decide.Unknown: smt.Unknown, decide.Yes: smt.Reachable, decide.No: smt.Unreachable}

// instanceExtensions returns those of the formats of an instance, sorted.
func instanceExtensions() []string {
	all := export.Questions(smt.Unknown)
	maps.Copy(all, export.Systems)
	return slices.Sorted(maps.Keys(all))
}

func (r reduction) writeScript(m *budget.Meter, w io.Writer, in instance) error {
	if err := script.System(m, w, in.system.Renamed(key.Key{}, declared)); err != nil {
		return err
	}
	_, err := fmt.Fprintf(w, "# From the formula %q.\n# The formula is %s iff\n# %s\n", in.name, r.property, r.query)
	return err
}

func (g *generator) write(m *budget.Meter, format instanceFormat, in instance) error {
	if g.output == "" || g.output == standardInput {
		return format(m, os.Stdout, in)
	}
	return writeWhole(m, g.output, format, in)
}

func writeWhole[T any](m *budget.Meter, path string, format page.Format[T], content T) error {
	if err := replace.File(path, func(w io.Writer) error { return format(m, w, content) }); err != nil {
		return fmt.Errorf("cannot write %s: %w", path, err)
	}
	return nil
}
