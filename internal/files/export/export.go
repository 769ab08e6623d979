// Package export picks the writer of a file by its extension, and saves only what bva can read back.
//
// To add a format, add its writer to the table for the kind of value that it holds.
package export

import (
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bva-lang/bva/decide/a2a"
	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/base/replace"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/files/netfile"
	"github.com/bva-lang/bva/internal/files/page"
	"github.com/bva-lang/bva/internal/files/picture"
	"github.com/bva-lang/bva/internal/files/script"
	"github.com/bva-lang/bva/internal/files/smt"
	"github.com/bva-lang/bva/internal/files/table"
)

// Formats holds the formats for a T, by extension.
type Formats[T any] map[string]page.Format[T]

// The formats for each kind of value.
var (
	Systems      = with(picture.Style{}.Systems(), Formats[*system.System]{".bva": script.System, ".json": proof.WriteSystem, ".pnml": systemPNML, ".spec": systemSpec})
	Witnesses    = Formats[*proof.Witness](picture.Style{}.Witnesses())
	Certificates = Formats[*proof.Certificate]{".json": proof.Write, ".smt2": smt.Certificate}
	Formulas     = Formats[*formula.Formula]{
		".cnf":     metered((*formula.Formula).WriteDIMACS),
		".qdimacs": metered((*formula.Formula).WriteQDIMACS),
	}
	FormulaCertificates = Formats[*proof.Certificate]{".json": proof.Write, ".lrat": proof.WriteLRAT}
)

// Questions returns the formats of a system that holds its target, as [system.System.Aimed] makes one. The answer goes into Horn clauses.
func Questions(answer smt.Answer) Formats[*system.System] {
	return Formats[*system.System]{".json": proof.WriteSystem, ".pnml": systemPNML, ".smt2": answer.Horn, ".spec": systemSpec}
}

// NetQuestions is Questions for a net.
func NetQuestions(answer smt.Answer) Formats[*net.Net] {
	return with(Formats[*net.Net]{".smt2": answer.NetHorn}, Nets)
}

var systemPNML, systemSpec = asNet(netfile.WritePNML, false), asNet(netfile.WriteSpec, true)

// asNet makes a format of nets one of systems.
func asNet(write page.Format[*net.Net], withTarget bool) page.Format[*system.System] {
	return func(m *budget.Meter, w io.Writer, sys *system.System) error {
		n, err := netfile.OfSystem(m, sys, withTarget)
		if err != nil {
			return err
		}
		return write(m, w, n)
	}
}

// SystemWarnings says what a file at the path would leave out of a system, or call by another name.
func SystemWarnings(m *budget.Meter, path string, sys *system.System) (warnings []string) {
	switch extension := Extension(path); {
	case extension == ".spec":
		if n, err := netfile.OfSystem(m, sys, true); err == nil {
			return netfile.SpecWarnings(m, n)
		}
	case view.Targets(sys) != nil && (extension == ".bva" || extension == ".pnml"):
		warnings = []string{"a " + extension + " file has no target, so it leaves out the system's; .json keeps it"}
	}
	if Extension(path) == ".pnml" {
		if n, err := netfile.OfSystem(m, sys, false); err == nil {
			warnings = append(warnings, netfile.PNMLWarnings(m, n)...)
		}
	}
	return warnings
}

// Tables are the formats of a table, but for JSON, which also holds the lists and maps within its cells.
var Tables = Formats[*table.Table]{".csv": table.WriteCSV, ".md": table.WriteMarkdown, ".tex": table.WriteLaTeX}

// Strings are the formats of a string.
var Strings = Formats[string]{
	".txt": metered(func(s string, w io.Writer) error {
		_, err := io.WriteString(w, s)
		return err
	}),
}

// Automata are the formats of an alternating two-way automaton.
var Automata = Formats[*a2a.Automaton]{
	".dot": metered(func(a *a2a.Automaton, w io.Writer) error {
		_, err := io.WriteString(w, a.Dot())
		return err
	}),
}

// Nets are the formats of a net. Each refuses a net whose behaviour it cannot state; for the rest, see [NetWarnings].
var Nets = with(picture.Style{}.Nets(), Formats[*net.Net]{".bva": script.Net, ".json": proof.WriteNet, ".pnml": netfile.WritePNML, ".spec": netfile.WriteSpec})

// NetWarnings says what a file at the path would leave out of a net, or call by another name.
func NetWarnings(m *budget.Meter, path string, n *net.Net) []string {
	switch Extension(path) {
	case ".bva":
		return script.NetWarnings(m, n)
	case ".pnml":
		return netfile.PNMLWarnings(m, n)
	case ".spec":
		return netfile.SpecWarnings(m, n)
	}
	return nil
}

func with[T any](formats, more Formats[T]) Formats[T] {
	maps.Copy(formats, more)
	return formats
}

// Extension returns the extension of path as the tables have it.
func Extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// String lists the extensions.
func (f Formats[T]) String() string { return strings.Join(slices.Sorted(maps.Keys(f)), ", ") }

// Save replaces the file with value, in the format of its extension, and creates missing folders. It refuses what is too large to read back.
func (f Formats[T]) Save(m *budget.Meter, path string, value T) error {
	write, ok := f[Extension(path)]
	if !ok {
		return fmt.Errorf("the extension picks the format, and the choices are %v", f)
	}
	return replace.FileAndFolders(path, func(w io.Writer) error { return write(m, keepReadable(w, Extension(path)), value) })
}

// metered makes a format of a writer that knows no meter. It is stopped as it writes.
func metered[T any](write func(T, io.Writer) error) page.Format[T] {
	return func(m *budget.Meter, w io.Writer, value T) error { return write(value, meteredWriter{m, w}) }
}

type meteredWriter struct {
	meter *budget.Meter
	out   io.Writer
}

func (w meteredWriter) Write(p []byte) (int, error) {
	w.meter.Step(1 + len(p)/4)
	return w.out.Write(p)
}
