package eval

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/parser"
)

func TestExamplesPrintWhatHelpSays(t *testing.T) {
	for name, b := range newBuiltins() {
		t.Run(name, func(t *testing.T) {
			t.Chdir(t.TempDir()) // some examples write files
			var out strings.Builder
			err := New(Options{Output: &out}).Run(t.Context(), parser.NewSource(name, b.example))
			if err != nil || out.String() != b.output+"\n" {
				t.Errorf("got %q and error %v, want %q", out.String(), err, b.output)
			}
		})
	}
}

func TestBuiltinsTakeAnyArgumentsWithoutPanic(t *testing.T) {
	const prelude = "system S { init p; p -> q : 1 }; system P { param x; init p; p -> q when c == x }\n"
	samples := []string{
		"-1", "3", "inf", `"a"`, "none", "[]", "[S.p, P.p]", "1..0", "{2..}", "len",
		"S", "S.q", "S.q(1)", "P", "P.q", "P.x", "reach(S.q)", "reach(S.q(9))",
		"[[1, -2]]", "cnf([[1]])", "valid(cnf([]))",
	}
	scope := New(Options{})
	if err := scope.Run(t.Context(), parser.NewSource("prelude", prelude)); err != nil {
		t.Fatal(err)
	}
	for name, b := range scope.builtins {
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
			if err := scope.Run(t.Context(), parser.NewSource("call", code)); err != nil && strings.Contains(err.Error(), "internal error") {
				t.Errorf("%s: %v", code, err)
			}
		}
	}
}
