package smt_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/internal/dev/brute"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/smt"
)

func TestZ3ConfirmsExclusions(t *testing.T) {
	var scripts []string
	for seed := range 400 {
		n, random := brute.RandomNet(seed/2), rand.New(rand.NewPCG(uint64(seed), 3))
		solver, method := decide.ForNet(n), []decide.Method{decide.Equation, decide.Explicit, decide.Omega, decide.Backward, decide.Reverse}[max(0, seed%9-4)]
		for _, q := range []decide.Query{{Kind: decide.Deadlock}, {Kind: decide.Reach, Condition: brute.RandomMarking(random, n)},
			{Kind: decide.Bounded}, {Kind: decide.Reach, Condition: brute.RandomCondition(random, n, seed%9 > 4, 2)}} {
			q.Method, q.Effort = method, 50
			r, err := solver.Decide(t.Context(), q)
			if err != nil && (q.Kind != decide.Bounded || method != decide.Backward && method != decide.Reverse) {
				t.Fatalf("method %s: %v", method, err)
			}
			if err == nil && r.Verdict != decide.Unknown && !r.HasWitness() {
				c, err := r.Certificate(t.Context())
				if err != nil {
					t.Fatal(err)
				}
				scripts = append(scripts, filetest.Exported(t, smt.Certificate, c))
			}
		}
	}
	for i, answer := range answers(t, scripts) {
		if answer != "unsat" {
			t.Fatalf("z3 says %s to\n%s", answer, scripts[i])
		}
	}
	for _, part := range []string{"define-fun inside", "ever have a token", "was brought in", "runs backwards"} {
		if !slices.ContainsFunc(scripts, func(s string) bool { return strings.Contains(s, part) }) {
			t.Errorf("no script has %q", part)
		}
	}
}

func TestZ3ConfirmsExclusionsWithTestsAndAssignments(t *testing.T) {
	var scripts []string
	for seed := range 90 {
		mix := []brute.Mix{brute.Everything, brute.Monotone, brute.Disequalities | brute.Resets}[seed%3]
		n, random, methods := mix.Net(seed), rand.New(rand.NewPCG(uint64(seed), 3)), []decide.Method{decide.Equation, decide.Induction}
		if mix != brute.Everything {
			methods = append(methods, decide.Backward)
		} else if _, finite := brute.ExploreNet(n, 8); finite {
			methods = append(methods, decide.Explicit)
		}
		for _, method := range methods {
			q := decide.Query{Kind: decide.Reach, Condition: brute.RandomCondition(random, n, method == decide.Backward, 2), Method: method, Effort: 50}
			r, err := decide.ForNet(n).Decide(t.Context(), q)
			if err != nil {
				t.Fatal(err)
			} else if r.Verdict != decide.No {
				continue
			}
			c, err := r.Certificate(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			scripts = append(scripts, filetest.Exported(t, smt.Certificate, c))
		}
	}
	for i, answer := range answers(t, scripts) {
		if answer != "unsat" {
			t.Fatalf("z3 says %s to\n%s", answer, scripts[i])
		}
	}
	for _, part := range []string{"is relaxed", "(- (+ (* "} {
		if !slices.ContainsFunc(scripts, func(s string) bool { return strings.Contains(s, part) }) {
			t.Errorf("no script has %q", part)
		}
	}
}

func TestTheProofForAChainGrowsAsTheChainDoes(t *testing.T) {
	size := func(places int, method decide.Method) int {
		script := fmt.Sprintf(`net N { init p[0]; for i in 1..%d { p[i - 1] -> p[i] } }
			save(reach(N.p[%[1]d] >= 2, method = "%s"), FILE)`, places, method)
		return len(filetest.Ran(t, script, "v.smt2"))
	}
	for _, method := range []decide.Method{decide.Equation, decide.Explicit, decide.Omega} {
		if small, large := size(100, method), size(1000, method); large > 12*small {
			t.Errorf("%s: %d bytes for 100 places, and %d for 1000", method, small, large)
		}
	}
}
