package check_test

import (
	"bytes"
	"encoding/json"
	"go/ast"
	"go/importer"
	"go/parser"
	"go/token"
	"go/types"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

const (
	module  = "github.com/bva-lang/bva/"
	checker = module + "decide/internal/check"
)

// trusted has the packages that the checker may import: integers, budgets, models and plain data.
var trusted = []string{
	"decide/num", "decide/budget", "decide/natset",
	"decide/system", "decide/net", "decide/property", "internal/base/view",
	"decide/internal/counter/flow", "decide/internal/solve/linear", "decide/internal/machine/petri", "decide/internal/machine/exclusion",
}

// shared reports whether a function does reasoning on which the procedures rely too.
func shared(f *types.Func) bool {
	switch strings.TrimPrefix(f.Pkg().Path(), module) {
	case "decide/natset":
		return f.Name() != "Progressions"
	case "decide/system":
		return f.Name() == "Guard" || f.Name() == "Admits"
	}
	return !importable(f.Pkg().Path())
}

func importable(path string) bool {
	standard := !strings.Contains(strings.Split(path, "/")[0], ".")
	return standard || strings.HasPrefix(path, checker) || slices.Contains(trusted, strings.TrimPrefix(path, module))
}

type listed struct {
	ImportPath, Dir, Export string
	GoFiles, Imports        []string
}

func packages(t *testing.T) map[string]listed {
	out, err := exec.CommandContext(t.Context(), "go", "list", "-export", "-deps", "-json", "./...").Output()
	if err != nil {
		t.Fatal(err)
	}
	all := map[string]listed{}
	for d := json.NewDecoder(bytes.NewReader(out)); d.More(); {
		var p listed
		if err := d.Decode(&p); err != nil {
			t.Fatal(err)
		}
		all[p.ImportPath] = p
	}
	return all
}

func TestIndependence(t *testing.T) {
	all, files, calls := packages(t), token.NewFileSet(), 0
	config := types.Config{Importer: importer.ForCompiler(files, "gc", func(path string) (io.ReadCloser, error) { return os.Open(all[path].Export) })}
	for path, p := range all {
		if !strings.HasPrefix(path, checker) {
			continue
		}
		for _, imported := range p.Imports {
			if !importable(imported) {
				t.Errorf("%s imports %s", path, imported)
			}
		}
		info := &types.Info{Uses: map[*ast.Ident]types.Object{}}
		if _, err := config.Check(path, files, parse(t, files, p), info); err != nil {
			t.Fatal(err)
		}
		for name, object := range info.Uses {
			if f, ok := object.(*types.Func); ok && f.Pkg() != nil {
				if calls++; shared(f) {
					t.Errorf("%s: the checker calls %s", files.Position(name.Pos()), f.FullName())
				}
			}
		}
	}
	if calls == 0 {
		t.Error("no code was looked at")
	}
}

func parse(t *testing.T, files *token.FileSet, p listed) (parsed []*ast.File) {
	for _, name := range p.GoFiles {
		f, err := parser.ParseFile(files, filepath.Join(p.Dir, name), nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		parsed = append(parsed, f)
	}
	return parsed
}
