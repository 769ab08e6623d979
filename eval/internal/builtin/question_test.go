package builtin_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval/internal/evaltest"
)

const questionModels = `system S { init p; up: p -> p : +3; p -> q : +1 }
system K { counters 2; init p(1, 0), p(0, 5); p -> p : [-1, 2] }
net N { init a(3); a -> b(2) }
`

// saved runs code in which @ stands for a folder, and returns what it prints and the text of the file out there.
func saved(t *testing.T, code, out string) (printed, text string, err error) {
	t.Helper()
	folder := t.TempDir()
	printed, err = evaltest.Run(t.Context(), questionModels+strings.ReplaceAll(code, "@", filepath.ToSlash(folder)+"/"))
	content, _ := os.ReadFile(filepath.Join(folder, out))
	return printed, string(content), err
}

func TestJSONKeepsTheTarget(t *testing.T) {
	for _, target := range []string{"S.q", "S.q(4)", "S.q({4..9})", "S.q({})", "[S.q({10.. step 3}), S.p]", "K.p(0, 2)", "K.p({1..}, 2)"} {
		code := fmt.Sprintf(`save(%s, "@a.json", target = %s); save(read("@a.json"), "@b.json"); print(target(read("@b.json")))`, strings.TrimPrefix(target, "[")[:1], target)
		if printed, text, err := saved(t, code, "b.json"); err != nil || printed != target+"\n" || !strings.Contains(text, `"version": "3"`) {
			t.Errorf("%s came back as %q, %v from\n%s", target, printed, err, text)
		}
	}
	for _, code := range []string{`save(K, "@b.json")`, `save(K.p, "@a.json"); save(reach(target(read("@a.json"))), "@b.json")`} {
		if _, text, err := saved(t, code, "b.json"); err != nil || !strings.Contains(text, `"version": "1"`) || strings.Contains(text, "target") {
			t.Errorf("%s: %v, and wrote\n%s", code, err, text)
		}
	}
}

func TestHornStatus(t *testing.T) {
	for arguments, want := range map[string]string{
		`S.q(4), "@a.smt2"`:                                         "",
		`S.q(4), "@a.smt2", answer = true`:                          "unsat",
		`S, "@a.smt2", target = S.q({5..6}), answer = false`:        "sat",
		`S.q(5), "@a.smt2", answer = reach(S.q(5))`:                 "sat",
		`[S.q(5), S.p], "@a.smt2", answer = reach([S.q(5), S.p])`:   "unsat",
		`reach(S.q(5), from = S.p(1)), "@a.smt2"`:                   "unsat",
		`N, "@a.smt2", target = N.b == 3, answer = reach(N.b == 3)`: "sat",
		`reach(N.b == 4), "@a.smt2"`:                                "unsat",
	} {
		_, text, err := saved(t, "save("+arguments+")", "a.smt2")
		_, rest, _ := strings.Cut(text, "(set-info :status ")
		if got, _, _ := strings.Cut(rest, ")"); err != nil || got != want || !strings.Contains(text, "HORN") {
			t.Errorf("save(%s): %v, and the status is %q, not %q", arguments, err, got, want)
		}
		if strings.Contains(arguments, "from") && !strings.Contains(text, "(=> (= n1 1) (|at p| n1))") {
			t.Errorf("save(%s) starts elsewhere:\n%s", arguments, text)
		}
	}
}

func TestQuestionsAreRefusedOrWarnedOf(t *testing.T) {
	for code, want := range map[string]string{
		`target(S)`:                        "S has no target",
		`save(N, "@a.smt2")`:               "need a target",
		`save(S, "@a.json", target = K.p)`: "does not belong to S",
		`net M { init a }; save(M, "@a.json", target = N.a > 1)`:         "does not belong to M",
		`save(S.p, "@a.json", target = S.q)`:                             "target goes with a system or a net",
		`save(S.p, "@a.json", answer = true)`:                            "only a .smt2 file",
		`save(S.p, "@a.smt2", answer = 1)`:                               "true, false or a verdict",
		`save(S.p(1), "@a.smt2", answer = reach(S.p(3)))`:                "must be that of reach",
		`save(S.p(1), "@a.smt2", answer = cover(S.p(1)))`:                "must be that of reach",
		`save(S.p(1), "@a.smt2", answer = reach(S.p(1), from = S.p(1)))`: "must be that of reach",
		`save(N.b == 1, "@a.smt2", answer = reach(N.b == 2))`:            "must be that of reach",
		`save(S.p({1.. step 2}), "@a.spec")`:                             "list of intervals",
		`save(K.p({0..999 step 2}, {0..999 step 2}), "@a.spec")`:         "list of intervals",
		`system B { init p; p, p -> p }; save(B, "@a.spec")`:             "branches",
		`system B { init p; p -> p when c != 1 }; save(B, "@a.pnml")`:    "has the test",
		`system B { init p; avoid p(1) }; save(B, "@a.pnml")`:            "avoids values",
		`system B { param x; init p }; save(B, "@a.pnml")`:               "has parameters",
		`save(S.p({1.. step 2}), "@a.pnml")`:                             "leaves out the system's",
		`save(S.p, "@a.json"); save(read("@a.json"), "@a.bva")`:          "leaves out the system's",
	} {
		if printed, _, err := saved(t, code, ""); !strings.Contains(fmt.Sprint(printed, err), want) {
			t.Errorf("%s gives %q, %v; want %q", code, printed, err, want)
		}
	}
}

func TestSystemAsNetKeepsNamesApart(t *testing.T) {
	const code = `system T { init ("c")({2..10^30 step 4}), start(1); ("c") -> spare : -2; start -> q[1]; q[1] -> q_1 : +1; q_1 -> ("vars") }
for x in [[T.spare(10^29), true], [T.spare(10^30), false], [T.spare(1), false], [T.q_1(2), true], [T.q[1](2), false], [T.vars({0, 2}), true], [T.start({}), false]] {
  save(x[0], "@a.spec")
  if reach(target(read("@a.spec"))) { assert x[1] } else { assert not x[1] }
}
save(T, "@a.pnml")
print(places(read("@a.pnml")))`
	const want = "[T.c, T.start, T.spare, T.q[1], T.q_1, T.vars, T.c_2, T.start_2, T.choosing, T.spare_2]\n"
	if printed, _, err := saved(t, code, ""); err != nil || !strings.HasSuffix(printed, want) {
		t.Errorf("got %q, %v", printed, err)
	}
}
