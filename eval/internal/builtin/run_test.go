package builtin_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/eval/internal/evaltest"
	"github.com/bva-lang/bva/internal/dev/brute"
)

// unfolding checks a run against its copy by single steps, and each cycle in it against so many single turns.
const unfolding = `
fn top(c) => max(if counters == 1 then [c.value] else c.value)
fn copy(w) {
  if w.rule == none { return {"run": derive(w.root), "height": 0, "peak": top(w.root)} }
  let parts = [copy(x) for x in w.children]
  let run = if len(parts) == 1 then derive(w.rule, parts[0].run) else derive(w.rule, parts[0].run, parts[1].run)
  assert run.root == w.root
  assert len(parts) == 2 or [w.rule, w.root] in successors(parts[0].run.root)
  return {"run": run, "height": 1 + max([p.height for p in parts]), "peak": max([top(w.root)] + [p.peak for p in parts])}
}
fn check(w) {
  assert certified(w)
  if len(w) > 150 { return }
  let plain = copy(w)
  assert plain.run == w and {plain.run: 1}[w] == 1 and counts(plain.run) == counts(w)
  assert plain.height == height(w) and plain.peak == peak(w)
}
fn repeat(w) {
  let cycle = []
  let sides = []
  let base = w
  while base.rule != none and len(sides) < 2 and (cycle == [] or base.root.state != w.root.state) {
    cycle = [base.rule] + cycle
    sides = base.children[1..] + sides
    base = base.children[0]
  }
  if cycle == [] or len(sides) > 1 or base.root.state != w.root.state { return }
  fn turn(x, n) => attempt(fn() => if sides == [] then derive(cycle, x, times = n) else derive(cycle, x, sides[0], times = n))
  let slow = base
  for n in 1..12 {
    let next = turn(slow, 1)
    if next.error != none {
      for many in [n, 10^30] {
        assert "turn " + str(n) + " is not allowed" in turn(base, many).error
        assert last(split(next.error, "allowed")) in turn(base, many).error
      }
      return
    }
    slow = next.value
    assert turn(base, n).value == slow and slow != base
  }
  check(turn(base, 12).value)
}
for steps in [2, 5, 9] {
  let walk = attempt(fn() => simulate(S, steps = steps))
  if walk.error != none { assert "has no run" in walk.error; break }
  let w = walk.value
  assert height(w) == steps or successors(w.root) == []
  check(w)
  repeat(w)
  if counters == 1 { check(witness(reach(w.root))) }
}
`

func TestRunsAgreeWithTheirUnfolding(t *testing.T) {
	for _, shape := range []brute.Shape{
		{States: 3, Update: 5, Constant: 25, Counters: 1, Disequality: 40, Comparison: 30},
		{States: 3, Update: 5, Constant: 25, Counters: 1, Branching: 30, Disequality: 20},
		{States: 3, Update: 3, Constant: 9, Counters: 3, Branching: 10},
	} {
		for seed := range 60 {
			code := fmt.Sprint(brute.Script(shape.Random(seed)), "\nlet counters = ", shape.Counters, unfolding)
			if _, err := evaltest.Run(t.Context(), code); err != nil {
				t.Fatalf("%v\n%s", err, brute.Script(shape.Random(seed)))
			}
		}
	}
}

func TestSavedRunsAreCertificates(t *testing.T) {
	for run, claim := range map[string]string{
		`derive(rules(S)[0], derive(S.p(0), x = 7), times = 2)`: "with x = 7, p(6) is reachable",
		`witness(reach(S.p(4), from = S.p(1))).children[0]`:     "started from p(1)",
		`witness(bounded(bind(S, x = 0).q))`:                    ") is reachable",
		`witness(reach(N.b == 10^20)).children[0]`:              "a reachable marking meets a == 1 and b == 99999999999999999999",
		`witness(bounded(N))`:                                   "infinitely many markings",
		`simulate(N, steps = 3)`:                                "b == 3",
	} {
		path := filepath.Join(t.TempDir(), "w.json")
		evaltest.MustRun(t, fmt.Sprintf("system S { param x; init p; p -> p : +3 when c < x; p -> q; q -> q : +1 }\nnet N { init a; a -> a, b }\nsave(%s, %q)", run, path))
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		c, err := proof.Parse(nil, string(text))
		if err != nil {
			t.Fatal(run, err)
		}
		if err := c.Check(nil); err != nil || !strings.Contains(c.Claim(), claim) {
			t.Errorf("%s: %v, with the claim %q", run, err, c.Claim())
		}
	}
}
