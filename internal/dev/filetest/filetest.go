// Package filetest has what the tests of the writers of files share.
package filetest

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide"
	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/internal/base/view"
	"github.com/bva-lang/bva/internal/base/view/key"
	"github.com/bva-lang/bva/internal/dev/brute"
	"github.com/bva-lang/bva/internal/files/page"
	"github.com/bva-lang/bva/internal/files/smt"
	"github.com/bva-lang/bva/parser"
)

// Declared returns the system S of a script.
func Declared(t *testing.T, script string) *system.System {
	t.Helper()
	scope := eval.New(eval.Options{})
	if err := scope.Run(t.Context(), parser.NewSource("test.bva", script)); err != nil {
		t.Fatalf("%v in\n%s", err, script)
	}
	return scope.System("S")
}

// Same reports whether two systems have the same parts in the same order.
func Same(a, b *system.System) bool {
	if a.String() != b.String() || !slices.Equal(view.States(a), view.States(b)) || !slices.Equal(a.Params(), b.Params()) {
		return false
	}
	for q := range system.State(len(view.States(a))) {
		if !slices.EqualFunc(a.AvoidedSets(q), b.AvoidedSets(q), func(x, y system.Target) bool { return slices.EqualFunc(x.Values, y.Values, sameSet) }) {
			return false
		}
	}
	return slices.EqualFunc(view.Rules(a), view.Rules(b), func(r, s system.Rule) bool { return a.DescribeRule(&r) == b.DescribeRule(&s) }) &&
		slices.EqualFunc(view.Initial(a), view.Initial(b), func(x, y system.Initial) bool {
			return a.Describe(x.State.At(x.Vector...)) == b.Describe(y.State.At(y.Vector...)) && sameSet(x.Values, y.Values) &&
				slices.EqualFunc(x.Sets, y.Sets, sameSet) && slices.EqualFunc(x.Terms, y.Terms, func(s, t net.Term) bool { return s.Text(a.VariableName) == t.Text(b.VariableName) })
		}) && !slices.ContainsFunc(a.Params(), func(name string) bool { return !sameSet(a.Range(name), b.Range(name)) })
}

func sameSet(a, b natset.Set) bool { return natset.Equal(nil, a, b) }

// Metered returns a machine with named counters and parameters in a start, a test and an update.
// It reaches done(0, v) iff v is 2n + 1 for an n in 3..5 that is not 4.
func Metered(t *testing.T) *system.System {
	t.Helper()
	b := system.NewBuilder("S")
	x, y, n := b.Counter("x"), b.Counter("y"), net.Tokens(system.Param(0))
	b.ParamIn("n", natset.Span(num.Of(3), num.Of(5), num.Of(1)))
	loop, done, zero := b.State("loop"), b.State("done"), natset.Of(num.Int{})
	b.InitSets(loop, []natset.Set{zero, zero}, []net.Term{n, {}})
	b.AvoidSets(done, zero, natset.Of(num.Of(9)))
	b.Add(system.WithVector(system.Step(loop, loop, num.Int{}), num.Of(-1), num.Of(2)))
	leave := system.Step(loop, done, num.Int{})
	leave.When = net.And(net.Not(net.In(net.Tokens(x), natset.Span(num.Of(1), num.Of(99), num.Of(1)))), net.Modulo(net.Tokens(y), num.Of(2), net.Equal, num.Int{}))
	leave.Assign = []net.Assignment{{Place: y, Value: net.Sum(n.Times(num.Of(4)), net.Tokens(y).Times(num.Of(-1)), net.Constant(num.Of(1)))}}
	b.Add(leave)
	sys, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return sys
}

// Pipe runs a program on the input, or skips the test if it is not installed.
func Pipe(t *testing.T, input, program string, args ...string) string {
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

// Exported returns what a format writes.
func Exported[T any](t *testing.T, format page.Format[T], value T) string {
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

// Certificates returns those of each kind of query about the last state of some random systems.
func Certificates(t *testing.T, systems int) (all []*proof.Certificate) {
	for seed := range systems {
		sys := shapes[seed%len(shapes)].Random(seed)
		last, counters := []system.State{system.State(len(view.States(sys)) - 1)}, slices.Repeat([]num.Int{num.Of(seed % 5)}, sys.Counters())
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

// Ran runs a script in a folder of its own, and returns the text of the file that it saves there.
func Ran(t *testing.T, script, file string) string {
	t.Helper()
	folder := t.TempDir()
	if err := eval.New(eval.Options{}).Run(t.Context(), parser.NewSource("test.bva", strings.ReplaceAll(script, "FILE", fmt.Sprintf("%q", filepath.Join(folder, file))))); err != nil {
		t.Fatalf("%v in\n%s", err, script)
	}
	text, err := os.ReadFile(filepath.Join(folder, file))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// Contains fails the test for each part that the text lacks.
func Contains(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%s is missing from\n%s", part, text)
		}
	}
}

// CheckWithZ3 fails the test unless z3 finds the Horn clauses of the target to say so.
func CheckWithZ3(t *testing.T, sys *system.System, target system.Target, reachable bool) {
	t.Helper()
	if _, err := exec.LookPath("z3"); err != nil {
		t.Skip("z3 is not installed")
	}
	var script strings.Builder
	if err := smt.Unknown.Horn(nil, &script, sys.Aimed(key.Key{}, target)); err != nil {
		t.Fatal(err)
	}
	z3 := exec.CommandContext(t.Context(), "z3", "-in")
	z3.Stdin = strings.NewReader(script.String())
	got, err := z3.CombinedOutput()
	if want := map[bool]string{true: "unsat\n", false: "sat\n"}[reachable]; err != nil || string(got) != want {
		t.Errorf("z3 says %q, %v; want %q for\n%s", got, err, want, &script)
	}
}
