package repl

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/parser"
)

func TestCompletion(t *testing.T) {
	inFolder(t, map[string]string{"model.bva": "", "more/inner.cnf": "", ".hidden": ""})
	scope := eval.New(eval.Options{})
	const script = "system S { param x; init idle; idle -> q[1]; idle -> q[10]; idle -> r[1, -2] when c == x }; fn twice(n, by = 2) {}" +
		`; net N { init a, b[1], "c-1" }; let one = S.idle(1)`
	if err := scope.Run(t.Context(), parser.NewSource("script", script)); err != nil {
		t.Fatal(err)
	}
	for entry, want := range map[string]string{
		"asse":                        "assert",
		"1 + twi":                     "twice",
		"reach(S.":                    "idle|q[|r[|x",
		"reach(N.":                    "a|b[",
		"one.":                        "state|value",
		"deadl":                       "deadlock",
		"reach(S.i":                   "idle",
		"S.q[1":                       "q[10]|q[1]",
		"S.r[1, ":                     "r[1, -2]",
		"[S.idle, twi":                "twice",
		"S.q[twi":                     "twice",
		"nothing.":                    "",
		"reach(S.q[1](2), ti":         "timeout = ",
		"reach(S.idle,\n  fro":        "from = ",
		"reach(ti":                    "",
		"twice(by":                    "by = ",
		"bind(S, x":                   "x = ",
		`reach(S.idle, method = "au`:  `auto"`,
		"system T { init start\n sta": "start|starts|state|states",
		`import "std/fa`:              `families"`,
		`import "s`:                   "std/",
		`read("`:                      `model.bva"|more/`,
		`read("more/`:                 `inner.cnf"`,
		"whi":                         "while",
		"if a the":                    "then",
		`f"{twi`:                      "twice",
		`f"a {S.i`:                    "idle",
		`f"twi`:                       "",
		"prope":                       "property",
		"property f { always even":    "eventually",
		"property f { idle unt":       "until",
		"# rea":                       "",
		":re":                         ":reload",
		":load mo":                    "model.bva|more/",
		":help topd":                  "topdown",
		":help karp":                  "karp-miller",
		":se":                         ":set",
		":set me":                     "memory|method",
		":set method karp":            "karp-miller",
		":set certify ":               "off|on",
		":time 1 + twi":               "twice",
		":list t":                     "twice",
	} {
		lines := strings.Split(entry, "\n")
		_, candidates := complete(scope, lines[:len(lines)-1], lines[len(lines)-1])
		if got := strings.Join(candidates, "|"); got != want {
			t.Errorf("%s: got %q, want %q", entry, got, want)
		}
	}
}
