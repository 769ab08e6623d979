package export_test

import (
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
	"github.com/bva-lang/bva/internal/files/export"
)

// pipe runs a program on the input, or skips the test if it is not installed.
func pipe(t *testing.T, input, program string, args ...string) string {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Skip(program, "is not installed")
	}
	cmd := exec.CommandContext(t.Context(), program, args...)
	cmd.Stdin, cmd.Dir = strings.NewReader(input), t.TempDir()
	output, err := cmd.CombinedOutput()
	if err != nil {
		t.Fatalf("%s: %v\n%s\nfor\n%s", program, err, output, input)
	}
	return string(output)
}

func exported[T any](t *testing.T, format export.Format[T], value T) string {
	t.Helper()
	var text strings.Builder
	if err := format(nil, &text, value); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

var shapes = []brute.Shape{
	{States: 4, Update: 4, Constant: 8, Branching: 30, Disequality: 30, Comparison: 40},
	{States: 4, Update: 3, Constant: 8, Disequality: 30},
	{States: 3, Update: 1, Constant: 4, Params: 2, Comparison: 50},
	{States: 4, Update: 2, Counters: 2, Branching: 20},
}

// certificates returns those of each kind of query about the last state of some random systems.
func certificates(t *testing.T, systems int) (all []*proof.Certificate) {
	for seed := range systems {
		sys := shapes[seed%len(shapes)].Random(seed)
		last, counters := []system.State{system.State(len(sys.States()) - 1)}, slices.Repeat([]num.Int{num.Of(seed % 5)}, sys.Counters())
		for _, q := range []decide.Query{
			{Kind: decide.Reach, States: last, Counters: counters, Effort: 200},
			{Kind: decide.Cover, States: last, Counters: counters, Mod: num.Of(seed % 3), From: new(system.State(0).At(counters...))},
			{Kind: decide.Bounded},
			{Kind: decide.Recur, States: last},
		} {
			if r, err := decide.New(sys).Decide(t.Context(), q); err == nil {
				if c, err := r.Certificate(t.Context()); err == nil {
					all = append(all, c)
				}
			}
		}
	}
	return all
}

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
	for part := range strings.SplitSeq(pipe(t, strings.Join(scripts, "(echo \"next\") (reset)\n"), "z3", "-in"), "next") {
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
		scripts = append(scripts, exported(t, export.Certificates[".smt2"], c))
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
	for i, c := range certificates(t, 80) {
		if c.Invariant == nil {
			continue
		}
		scripts, want = append(scripts, exported(t, export.Certificates[".smt2"], c)), append(want, "unsat")
		damage(c.Invariant, i%len(c.System.States()), i%3 == 0)
		scripts = append(scripts, exported(t, export.Certificates[".smt2"], c))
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
