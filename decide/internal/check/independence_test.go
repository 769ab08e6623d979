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
	"decide/system", "decide/net", "decide/property", "internal/base/view", "internal/base/view/key",
	"decide/internal/counter/flow", "decide/internal/solve/linear", "decide/internal/machine/exclusion",
}

// accessors has, for each model, all its functions that the checker may call. They put data in, return it, or say whether it is well formed.
// Whatever works out a meaning is missing on purpose: the procedures rely on it too, so a mistake in it would be certified.
// System.Split only proposes rules, which the checker compares with those that they stand for.
var accessors = map[string]string{
	"decide/natset": "Set.Progressions Naturals Span",
	"decide/net": `Net.Places Net.Has Net.PlaceName Net.Initial Net.Transitions Net.Transition Net.Check Net.CheckTerm
		Condition.Form Condition.Parts Condition.Comparison Condition.Remainder Condition.Membership Condition.Check Term.Factors Term.Offset Term.Times Tokens Sum Net.Plain Firing.Turn
		And Or Not Compare Modulo Constant Condition.Substitute Term.Substitute`,
	"decide/property": "True False Property.Kind Property.Name Property.Op Property.Operands Property.Value Property.Check Property.Bind",
	"decide/system": `NewBuilder Builder.State Builder.Fresh Builder.Param Builder.Init Builder.InitSet Builder.Avoid Builder.Add Builder.Build Step
		System.Name System.Counters System.Params System.Has System.Lookup System.StateName System.Avoided System.Features
		System.Split System.AvoidedSets System.CheckTerm ParamOf StateOf State.Variable System.Check System.CheckTarget System.Describe System.DescribeRule System.From System.Valuate
		Features.Any Rule.Branches Rule.Updates State.At Target.Set System.Range System.Bind Param Builder.Counters Builder.InitSets Initial.Set`,
}

// shared reports whether a function does reasoning on which the procedures rely too.
func shared(f *types.Func) bool {
	allowed, isModel := accessors[strings.TrimPrefix(f.Pkg().Path(), module)]
	name := strings.NewReplacer(f.Pkg().Path()+".", "", "(", "", "*", "", ")", "").Replace(f.FullName())
	return !importable(f.Pkg().Path()) || isModel && !slices.Contains(strings.Fields(allowed), name)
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
