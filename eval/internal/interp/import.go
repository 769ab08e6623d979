package interp

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"sync"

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
func (t *Thread) Relative(path string) string { return relative(t.Src, path) }

func relative(src *parser.Source, path string) string {
	if filepath.IsAbs(path) {
		return path
	}
	return filepath.Join(filepath.Dir(src.Name()), path)
}

func originOf(src *parser.Source, s *ast.Import) origin {
	if isLibrary(s.Path.Value) {
		return origin{s.Path.Value, s.Path.Value}
	}
	return fileOrigin(relative(src, s.Path.Value))
}

// A module is what an import within a block has brought: variables of its own, with the values that the file gave them.
type module struct {
	value.None
	variables map[string]*variable
}

func (t *Thread) execImport(s *ast.Import) {
	from := originOf(t.Src, s)
	names, done := t.modules[from.key]
	if !done {
		names = t.runModule(s.Path.Start, from)
		t.modules[from.key] = names
	}
	hidden := t.unit.Modules[s]
	if hidden == nil {
		for name, v := range names.variables {
			t.global(t.unit.names, name).variable = v
		}
		return
	}
	brought := &module{variables: map[string]*variable{}}
	for name := range names.variables {
		brought.variables[name] = new(value.Unbox(names.valueOf(name)))
	}
	t.bind(hidden, value.Operand{Other: brought})
}

// isLibrary tells std/families from a file of the user's own, such as std/mine.bva.
func isLibrary(path string) bool {
	return strings.HasPrefix(path, stdlib.Prefix) && filepath.Ext(path) == ""
}

func (t *Thread) runModule(pos ast.Pos, from origin) namespace {
	t.checkCycle(pos, from)
	u := t.link(t.load(pos, from), namespace{})
	t.importing = append(t.importing, from)
	t.push(pos, u)
	t.execTop(u)
	t.pop()
	t.importing = t.importing[:len(t.importing)-1]
	return u.names
}

// load reads and parses a script, unless vetting has parsed the same text.
func (t *Thread) load(pos ast.Pos, from origin) *script {
	src, vetted := t.read(pos, from), t.scripts[from.key]
	delete(t.scripts, from.key)
	if vetted != nil && vetted.src.Equal(src) {
		return vetted
	}
	s, err := t.parse(src)
	if at, ok := errors.AsType[*parser.Error](err); ok {
		t.push(pos, &unit{script: s}) // for the backtrace
		panic(&value.Error{At: at, Backtrace: t.Backtrace()})
	}
	return s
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

func (t *Thread) read(pos ast.Pos, from origin) *parser.Source {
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
	library, ok := libraryNames()[name]
	return library, ok
}

var libraryNames = sync.OnceValue(func() map[string]string {
	names := map[string]string{}
	for _, library := range slices.Backward(stdlib.Names()) {
		source, _ := stdlib.Source(library)
		stmts, _ := parser.Parse(parser.NewSource(library, source))
		for _, s := range stmts {
			names[declaredName(s)] = library
		}
	}
	return names
})

func declaredName(s ast.Stmt) string {
	switch s := s.(type) {
	case *ast.Let:
		return s.Name.Name
	case *ast.Fn:
		return s.Name.Name
	}
	if d, ok := ast.AsDeclaration(s); ok {
		return d.Name.Name
	}
	return ""
}
