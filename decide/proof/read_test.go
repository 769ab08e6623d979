package proof_test

import (
	"os"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/budget"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/base/view/key"
)

// The files under testdata/saved stand for those on users' disks, and are never regenerated.
var claims = map[string]string{
	"descent.json":    "q(2) is not reachable",
	"model.json":      "(CNF, 2 variables, 2 clauses) is satisfiable",
	"strategy.json":   "(QBF, 2 variables (1 universal), 2 clauses) is true",
	"resolution.json": "(QBF, 3 variables (1 universal), 4 clauses) is false",
	"reach.json":      "in system tank (1-VASS with disequalities, 3 states, 3 rules), done(2) is reachable",
	"cover.json":      "started from fill(1), no configuration of done with a value in {1.. step 3} is reachable",
	"recur.json":      "with x = 10, an infinite run visits q infinitely often",
	"pump.json":       "infinitely many configurations of c are reachable",
	"boxes.json":      "no configuration of c with values of at least (0, 1) is reachable",

	"machine-run.json":       "a reachable configuration meets p and y % 1001 == 998",
	"machine-cases.json":     "whatever the parameters are, no configuration of top is reachable",
	"machine-drained.json":   "p(2) is not reachable",
	"machine-induction.json": "no reachable configuration meets x + y > 2000000000",
	"net-live.json":          "every transition can fire again from every reachable marking",
	"circuit.json":           "q[20](3486784399) is not reachable",

	"net-equation.json": "no reachable marking meets b >= 1 and d >= 1",
	"net-backward.json": "no reachable marking meets critical >= 2",
	"net-max.json":      "the largest value of critical is 1",
	"net-pump.json":     "infinitely many markings are reachable",
	"net-forward.json":  "no reachable marking is a deadlock",
	"net-reversed.json": "p(3, 4) is not reachable",
}

func saved(t testing.TB, name string) string {
	t.Helper()
	content, err := os.ReadFile("../../testdata/saved/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func check(m *budget.Meter, text string) (*proof.Certificate, error) {
	c, err := proof.Parse(m, text)
	if err != nil {
		return nil, err
	}
	return c, c.Check(m)
}

func written(t testing.TB, c *proof.Certificate) string {
	t.Helper()
	var text strings.Builder
	if err := proof.Write(nil, &text, c); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestSavedFilesStillOpen(t *testing.T) {
	for name, claim := range claims {
		if c, err := check(nil, saved(t, name)); err != nil {
			t.Errorf("%s: %v", name, err)
		} else if !strings.HasSuffix(c.Claim(), claim) {
			t.Errorf("%s: got %q, want %q", name, c.Claim(), claim)
		}
	}
	if aimed, err := proof.ParseSystem(nil, saved(t, "aimed.json")); err != nil || len(aimed.Aim(key.Key{})) != 1 || aimed.DescribeTarget(aimed.Aim(key.Key{})[0]) != "c1(6)" {
		t.Errorf("aimed.json has lost its target c1(6): %v", err)
	}
	sys, err := proof.ParseSystem(nil, saved(t, "system.json"))
	if err != nil {
		t.Fatal(err)
	}
	if got := sys.DescribeRule(&sys.Rules()[1]); got != "p -> q when c == x and c > 9" || sys.Initial()[0].Values.String() != "{0, 4..8 step 2}" {
		t.Errorf("read the rule %s and the initial values %v", got, sys.Initial()[0].Values)
	}
}

func TestRejectionsGiveTheirReason(t *testing.T) {
	for _, test := range []struct{ file, old, new, reason string }{
		{"reach.json", `"version": "1"`, `"version": "5", "new": 1`, "a later version"},
		{"reach.json", "bva-certificate", "other", ".format: expected one of"},
		{"system.json", "", "", "a system, not a certificate"},
		{"reach.json", "\n}\n", "}{}", "more text after the end"},
		{"reach.json", "\n}\n", "", "ends too early"},
		{"reach.json", "{", "<", "not JSON"},
		{"reach.json", `"verdict": "yes",`, "", `"verdict" is missing`},
		{"reach.json", `"verdict"`, `"Verdict"`, `"verdict" is missing`},
		{"reach.json", `"verdict"`, `"verdict": "no", "verdict"`, "occurs twice"},
		{"reach.json", `"root"`, `"note": "", "root"`, `.proof: the field "note" is unknown`},
		{"reach.json", `"on": ["2"]`, `"on": ["3"]`, `.proof.nodes[2].on[0]: "3" is not the number of an earlier node`},
		{"reach.json", `"on": ["1"]`, `"on": ["4"]`, "earlier node"},
		{"reach.json", `"root": "4"`, `"root": "3"`, "no part of the run"},
		{"reach.json", `"rule": "3"`, `"rule": "4"`, "the number of a rule"},
		{"reach.json", `"times": "4"`, `"times": 4`, "expected a string"},
		{"reach.json", `"times": "4"`, `"times": "inf"`, "not a decimal integer"},
		{"reach.json", `"times": "4"`, `"times": "` + strings.Repeat("9", 3e6) + `"`, "at most 2000000 digits"},
		{"reach.json", `"counters": "1"`, `"counters": "999999999999"`, "from 1 to 10000"},
		{"reach.json", `"pump": null`, `"pump": ` + strings.Repeat("[", 1e6), "nested too deeply"},
		{"reach.json", `"tank"`, `"tank\u001b[2K"`, "control characters"},
		{"reach.json", `["idle", "fill"`, `["idle", "idle", "fill"`, "declared twice"},
		{"reach.json", `"18", "18", "1"`, `"18", "18", "0"`, "step >= 1"},
		{"reach.json", `"18", "18", "1"`, `"6", "6", "1"`, "fill(6) is avoided"},
		{"reach.json", `"counters": ["2"], "mod"`, `"counters": ["5"], "mod"`, "not what the query asks for"},
		{"reach.json", `"from": null`, `"from": {"state": "fill", "counters": ["0"]}`, "not initial"},
		{"reach.json", `"yes"`, `"no"`, "proved by an invariant"},
		{"reach.json", `"mod": null`, `"mod": "2"`, "only cover takes mod"},
		{"cover.json", `"mod": "3"`, `"mod": null`, "meets the target"},
		{"cover.json", `"kind": "cover", "states": ["done"], "counters": ["1"], "mod": "3"`, `"kind": "recur", "states": ["done"], "counters": null, "mod": null`, "is proved by a refutation"},
		{"recur.json", `"parameters": ["x"]`, `"parameters": ["x", ""]`, "not empty"},
		{"recur.json", `"states": ["q"]`, `"states": []`, "needs a state"},
		{"pump.json", `"states": ["c"]`, `"states": ["b"]`, "not what the query asks for"},
		{"boxes.json", `"low": ["0"`, `"low": ["-1"`, "natural lower end"},
	} {
		_, err := check(nil, strings.Replace(saved(t, test.file), test.old, test.new, 1))
		if err == nil || !strings.Contains(err.Error(), test.reason) {
			t.Errorf("%s with %.60s: got %v, want %q", test.file, test.new, err, test.reason)
		}
	}
}

func TestCheckRejectsANodeThatRestsOnItself(t *testing.T) {
	c, err := check(nil, saved(t, "reach.json"))
	if err != nil {
		t.Fatal(err)
	}
	turns := c.Witness.Root.Left
	turns.Left = turns
	if err := c.Check(nil); err == nil || !strings.Contains(err.Error(), "itself") {
		t.Errorf("got %v", err)
	}
}

// FuzzParse looks for a panic, and for an accepted certificate that is not accepted once rewritten.
func FuzzParse(f *testing.F) {
	for _, name := range []string{"system.json", "coins.json", "nested.json", "parameters.json", "loops.json", "property.json", "max.json", "values.json"} {
		f.Add(saved(f, name))
	}
	for name := range claims {
		f.Add(saved(f, name))
	}
	f.Fuzz(func(t *testing.T, text string) {
		_ = budget.Run(t.Context(), 0, func(m *budget.Meter) {
			m.Try(1e6, func() {
				_, _ = proof.ParseSystem(m, text)
				if c, err := check(m, text); err == nil {
					if again, err := check(m, written(t, c)); err != nil || again.Claim() != c.Claim() {
						t.Errorf("%s is rewritten as\n%s\n%v", c.Claim(), written(t, c), err)
					}
				}
			})
		})
	})
}
