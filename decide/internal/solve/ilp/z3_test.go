package ilp

import (
	"fmt"
	"math/rand/v2"
	"os/exec"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/internal/solve/linear"
	"github.com/bva-lang/bva/decide/num"
)

func smtNumber(x num.Int) string {
	if negative(x) {
		return fmt.Sprintf("(- %v)", x.Neg())
	}
	return x.String()
}

func writeSMT(w *strings.Builder, p linear.Problem) {
	w.WriteString("(push)")
	for v := range p.Variables {
		fmt.Fprintf(w, "(declare-const x%d Int)(assert (>= x%[1]d 0))", v)
	}
	for _, r := range p.Rows {
		relation := "<="
		if r.Equal {
			relation = "="
		}
		fmt.Fprintf(w, "(assert (%s (+ 0", relation)
		for _, t := range r.Terms {
			fmt.Fprintf(w, " (* %s x%d)", smtNumber(t.Factor), t.Index)
		}
		fmt.Fprintf(w, ") %s))", smtNumber(r.Bound))
	}
	w.WriteString("(check-sat)(pop)\n")
}

func TestAgainstZ3(t *testing.T) {
	if _, err := exec.LookPath("z3"); err != nil {
		t.Skip("z3 is not installed")
	}
	var script strings.Builder
	script.WriteString("(set-option :timeout 100)\n")
	problems := make([]linear.Problem, 200)
	for seed := range problems {
		r := rand.New(rand.NewPCG(uint64(seed), 10))
		problems[seed] = randomProblem(r, 2+r.IntN(5))
		writeSMT(&script, problems[seed])
	}
	z3 := exec.CommandContext(t.Context(), "z3", "-in")
	z3.Stdin = strings.NewReader(script.String())
	out, err := z3.Output()
	answers := strings.Fields(string(out))
	if err != nil || len(answers) != len(problems) {
		t.Fatalf("z3: %v\n%s", err, out)
	}
	for seed, answer := range answers {
		if got := decide(t, problems[seed]); answer != "unknown" && got != (answer == "sat") {
			t.Errorf("seed %d: got %v, and z3 says %s", seed, got, answer)
		}
	}
}
