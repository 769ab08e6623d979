package smt_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/smt"
)

// damage takes the least value from a state's set, or its boxes; or makes the set everything.
func damage(inv *proof.Invariant, q int, widen bool) {
	switch {
	case inv.Boxes != nil:
		inv.Boxes[q] = nil
	case widen:
		inv.Sets[q] = natset.Naturals()
	default:
		least, _ := inv.Sets[q].Min()
		inv.Sets[q] = natset.Minus(nil, inv.Sets[q], natset.Of(least))
	}
}

// answers returns, for each script, unsat if z3 says so to all its queries, and otherwise its first other word.
func answers(t *testing.T, scripts []string) (all []string) {
	input := strings.ReplaceAll(strings.Join(scripts, "(echo \"next\") (reset)\n"), "(set-info :status unsat)", "") // or z3 fails on a broken proof
	for part := range strings.SplitSeq(filetest.Pipe(t, input, "z3", "-in"), "next") {
		words := slices.DeleteFunc(strings.Fields(part), func(word string) bool { return word == "unsat" })
		all = append(all, append(words, "unsat")[0])
	}
	return all
}

func TestZ3ConfirmsRefutations(t *testing.T) {
	var scripts []string
	for seed := range 200 {
		sys := brute.Shape{States: 3, Update: 7, Constant: 9, Params: seed % 3, Disequality: 15, Comparison: 50}.Random(seed)
		q := decide.Query{Kind: decide.Recur, States: []system.State{system.State(len(sys.States()) - 1)}, Method: decide.Flows}
		if seed%2 == 0 {
			q.Kind, q.Counters = decide.Reach, []num.Int{num.Of(seed % 7)}
		}
		if seed%4 == 0 {
			values := natset.Union(nil, natset.Of(q.Counters...), natset.Span(num.Of(9), num.Of(30), num.Of(7)))
			q.Targets, q.States, q.Counters = []system.Target{q.States[0].In(values), system.State(0).In(natset.Of(num.Of(11)))}, nil, nil
		}
		r, err := decide.New(sys).Decide(t.Context(), q)
		if err != nil || r.Verdict != decide.No {
			continue
		}
		c, err := r.Certificate(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		scripts = append(scripts, filetest.Exported(t, smt.Certificate, c))
	}
	if all := strings.Join(scripts, ""); !strings.Contains(all, "flow equations") || !strings.Contains(all, "climbing") || strings.Contains(all, "(mod ") {
		t.Error("the scripts lack equations or loops, or leave their logic")
	}
	for i, answer := range answers(t, scripts) {
		if answer != "unsat" {
			t.Errorf("z3 says %s for\n%s", answer, scripts[i])
		}
	}
}

func TestZ3AgreesWithTheCheckerOnInvariants(t *testing.T) {
	var scripts, want []string
	for i, c := range filetest.Certificates(t, 80) {
		if c.Invariant == nil {
			continue
		}
		scripts, want = append(scripts, filetest.Exported(t, smt.Certificate, c)), append(want, "unsat")
		damage(c.Invariant, i%len(c.System.States()), i%3 == 0)
		scripts = append(scripts, filetest.Exported(t, smt.Certificate, c))
		want = append(want, map[bool]string{true: "unsat", false: "sat"}[c.Check(nil) == nil])
	}
	got := answers(t, scripts)
	if len(got) != len(want) || !slices.Contains(want, "sat") {
		t.Fatalf("z3 says %q; want %q", got, want)
	}
	for i := range want {
		if got[i] != want[i] {
			t.Errorf("z3 says %s; want %s for\n%s", got[i], want[i], scripts[i])
		}
	}
	t.Log(len(want), "scripts, of which", len(want)-strings.Count(strings.Join(want, " "), "unsat"), "are sat")
}
