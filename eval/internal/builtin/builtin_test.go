package builtin

import (
	"io"
	"strings"
	"testing"

	"github.com/bva-lang/bva/ast"
	"github.com/bva-lang/bva/eval/internal/interp"
	"github.com/bva-lang/bva/eval/internal/lower"
	"github.com/bva-lang/bva/eval/internal/value"
	"github.com/bva-lang/bva/parser"
)

// newRunner returns a function that runs scripts in one scope.
func newRunner(t *testing.T, output io.Writer) func(script string) error {
	_, table := NewLibrary()
	in := interp.New(&value.Host{Options: value.Options{Output: output}}, table, lower.Begin)
	return func(script string) error {
		return in.Run(t.Context(), parser.NewSource("script", script), interp.Settings{Begin: func(ast.Stmt, string) {}})
	}
}

func checkExample(t *testing.T, example, want string) {
	t.Helper()
	t.Chdir(t.TempDir()) // some examples write files
	var out strings.Builder
	if err := newRunner(t, &out)(example); err != nil || out.String() != want+"\n" {
		t.Errorf("got %q and error %v, want %q", out.String(), err, want)
	}
}

func TestExamplesPrintWhatHelpSays(t *testing.T) {
	library, _ := NewLibrary()
	for name, b := range library.byName {
		t.Run(name, func(t *testing.T) { checkExample(t, b.example, b.output) })
	}
}

func TestBuiltinsTakeAnyArgumentsWithoutPanic(t *testing.T) {
	const prelude = "system S { init p; p -> q : 1 }; system P { param x; init p; p -> q when c == x }\n"
	samples := []string{
		"-1", "3", "inf", `"a"`, "none", "[]", "[S.p, P.p]", "1..0", "{2..}", "len",
		"S", "S.q", "S.q(1)", "P", "P.q", "P.x", "reach(S.q)", "reach(S.q(9))",
		"[[1, -2]]", "cnf([[1]])", "valid(cnf([]))",
	}
	run := newRunner(t, io.Discard)
	if err := run(prelude); err != nil {
		t.Fatal(err)
	}
	library, _ := NewLibrary()
	for name, b := range library.byName {
		calls := []string{""}
		for _, x := range samples {
			calls = append(calls, x)
			for _, y := range samples {
				calls = append(calls, x+", "+y)
			}
			for _, option := range b.params {
				calls = append(calls, "S.q(1), "+option+" = "+x, "S.q, "+option+" = "+x)
			}
		}
		for _, args := range calls {
			code := name + "(" + args + ")"
			if err := run(code); err != nil && strings.Contains(err.Error(), "internal error") {
				t.Errorf("%s: %v", code, err)
			}
		}
	}
}
