package interp

import (
	"errors"
	"io/fs"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/phrase"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/internal/base/textfile"
	"github.com/bva-lang/bva/parser"
	"github.com/bva-lang/bva/stdlib"
)

// An origin is a file or a standard library.
type origin struct {
	name string // as diagnostics show it
	key  string // the same for all paths to it
}

func fileOrigin(path string) origin {
	key := path
	if absolute, err := filepath.Abs(key); err == nil {
		key = absolute
	}
	if resolved, err := filepath.EvalSymlinks(key); err == nil {
		key = resolved
	}
	return origin{path, key}
}

// Relative resolves a path that the current file gives.
func (t *Thread) Relative(path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(filepath.Dir(t.Src.Name()), path)
}

func (t *Thread) execImport(s *ast.Import) {
	from := fileOrigin(t.Relative(s.Path.Value))
	if isLibrary(s.Path.Value) {
		from = origin{s.Path.Value, s.Path.Value}
	}
	names, done := t.modules[from.key]
	if !done {
		names = t.runModule(s.Path.Start, from)
		t.modules[from.key] = names
	}
	if !t.nested {
		maps.Copy(t.globals, names)
		return
	}
	for name, v := range names {
		t.Bind(name, v.value)
	}
}

// isLibrary tells std/families from a file of the user's own, such as std/mine.bva.
func isLibrary(path string) bool {
	return strings.HasPrefix(path, stdlib.Prefix) && filepath.Ext(path) == ""
}

func (t *Thread) runModule(pos ast.Pos, from origin) namespace {
	t.checkCycle(pos, from)
	src, names := t.load(pos, from), namespace{}
	t.importing = append(t.importing, from)
	t.push(pos, "in this import of", from.name, src, frame{globals: names})
	stmts, err := t.parse(src)
	if at, ok := errors.AsType[*parser.Error](err); ok {
		panic(&value.Error{At: at, Backtrace: t.Backtrace()})
	}
	t.execAll(stmts)
	t.pop()
	t.importing = t.importing[:len(t.importing)-1]
	return names
}

func (t *Thread) checkCycle(pos ast.Pos, from origin) {
	i := slices.IndexFunc(t.importing, func(o origin) bool { return o.key == from.key })
	if i < 0 {
		return
	}
	var cycle []string
	for _, o := range t.importing[i:] {
		cycle = append(cycle, o.name)
	}
	t.Fail(pos, "import cycle: %s imports %s", strings.Join(cycle, " imports "), from.name)
}

func (t *Thread) load(pos ast.Pos, from origin) *parser.Source {
	if isLibrary(from.key) {
		return t.loadLibrary(pos, from.name)
	}
	var src *parser.Source
	file, err := textfile.Open(t.Meter.Context(), from.name)
	if err == nil {
		defer file.Close() //nolint:errcheck // it is only read
		src, err = parser.Read(from.name, file)
	}
	t.CheckInterrupt()
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		err = failure.Err
	}
	if err != nil {
		t.Fail(pos, "cannot import %s: %v%s", from.name, err, suggestLibrary(from.name))
	}
	return src
}

func (t *Thread) loadLibrary(pos ast.Pos, name string) *parser.Source {
	source, ok := stdlib.Source(name)
	if !ok {
		advice := suggestLibrary(name)
		if advice == "" {
			advice = "; the libraries are " + strings.Join(stdlib.Names(), ", ")
		}
		t.Fail(pos, "there is no library %s%s", name, advice)
	}
	return parser.NewSource(name, source)
}

// suggestLibrary offers the library whose name is like the last part of path.
func suggestLibrary(path string) string {
	name := stdlib.Prefix + strings.TrimSuffix(filepath.Base(path), ".bva")
	if _, ok := stdlib.Source(name); ok {
		return "; did you mean " + name + "?"
	}
	return phrase.Suggest(name, slices.Values(stdlib.Names()))
}

// LibraryDefining returns the standard library that declares name at its top level.
func LibraryDefining(name string) (string, bool) {
	for _, library := range stdlib.Names() {
		source, _ := stdlib.Source(library)
		stmts, _ := parser.Parse(parser.NewSource(library, source))
		if slices.ContainsFunc(stmts, func(s ast.Stmt) bool { return declaredName(s) == name }) {
			return library, true
		}
	}
	return "", false
}

func declaredName(s ast.Stmt) string {
	switch s := s.(type) {
	case *ast.Let:
		return s.Name.Name
	case *ast.Fn:
		return s.Name.Name
	}
	d, _ := asDeclaration(s)
	return d.Name.Name
}
