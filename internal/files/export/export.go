// Package export writes systems, queries, formulas and evidence to files.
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

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/formula"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
)

// A Format writes a T. The meter may stop it part of the way through.
type Format[T any] func(*budget.Meter, io.Writer, T) error

// Formats holds the formats for a T, by extension.
type Formats[T any] map[string]Format[T]

// The formats for each kind of value.
var (
	Systems      = Style{}.Systems().with(Formats[*system.System]{".bva": Flat, ".json": proof.WriteSystem})
	Witnesses    = Style{}.Witnesses()
	Certificates = Formats[*proof.Certificate]{".json": proof.Write, ".smt2": invariantScript}
	Targets      = Formats[Target]{".smt2": Horn}
	Formulas     = Formats[*formula.Formula]{
		".cnf":     metered((*formula.Formula).WriteDIMACS),
		".qdimacs": metered((*formula.Formula).WriteQDIMACS),
	}
	FormulaCertificates = Formats[*proof.Certificate]{".json": proof.Write, ".lrat": proof.WriteLRAT}
)

func (f Formats[T]) with(more Formats[T]) Formats[T] {
	maps.Copy(f, more)
	return f
}

// Extension returns the extension of path as the tables have it.
func Extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

// String lists the extensions.
func (f Formats[T]) String() string { return strings.Join(slices.Sorted(maps.Keys(f)), ", ") }

// Save replaces the file with value, in the format of its extension. It refuses what is too large to read back.
func (f Formats[T]) Save(m *budget.Meter, path string, value T) error {
	write, ok := f[Extension(path)]
	if !ok {
		return fmt.Errorf("the extension picks the format, and the choices are %v", f)
	}
	return Replace(path, func(w io.Writer) error { return write(m, keepReadable(w, Extension(path)), value) })
}
