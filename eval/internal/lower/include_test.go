package lower_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval/internal/evaltest"
)

const parts = `
system A { param x; init p({1, 4}); state idle; up: p -> p : +3 when c < x; p, p -> q : -1; avoid q(7) }
system V { counters 2; init p(3, 0); p -> p : [-1, 2] }
system T topdown { final leaf; root -> half, half; half -> leaf : -3 }
net N { init a(2), b({1..}); place idle; use: a(2), b -> "x y"; "x y" -> none }
fn shown(S) => [str(r) for r in rules(S)]
`

func TestComputedNames(t *testing.T) {
	evaltest.MustRun(t, parts+`
system S {
  state (N.a), ("q[0]")
  init (A.p)(2), ("r"); avoid (A.q)(5)
  for r in rules(A) { (r.label): (r.sources[0]), ("r") -> (r.target) : r.update }
}
system Hand { state a, q[0]; init p(2), r; avoid q(5); up: p, r -> p : +3; p, r -> q : -1 }
assert S == Hand and shown(S) == shown(Hand)
system Down topdown { final (T.leaf); (T.root) -> ("half"), (T.half); half -> (T.leaf) : -3 }
assert Down == T
net M {
  place (N.idle)
  init (N.a)(2), b({1..})
  ("use"): (N.a)(2), (N.b) -> ("x y"); (none): (N["x y"]) -> none
}
assert M == N and shown(M) == shown(N)
net One { init (N.a); init("b")(2) }
net Plain { init a, b(2) }
assert One == Plain`)
}

func TestInclude(t *testing.T) {
	evaltest.MustRun(t, parts+`
system Copy(X) { include X }
system Down(X) topdown { include X }
for X in [A, V, T] { assert Copy(X) == X and Down(X) == X and shown(Copy(X)) == shown(X) }
system Rules(X) { include rules(X) }
system HandA { param x; state p; p -> p : +3 when c < x; p, p -> q : -1 }
system HandV { counters 2; p -> p : [-1, 2] }
assert Rules(A) == HandA and Rules(V) == HandV
system Some { include [r for r in rules(T) if r.update > 0]; include [] }
assert shown(Some) == ["leaf -> half : +3"]

system Two { for i in 1..2 { include T as g[i] }; include Copy(T) as h; include rules(T) as (T.root) }
assert [str(q) for q in states(Two)][3] == "Two.g[2, \"leaf\"]" and len(states(Two)) == 12
assert [values(q) for q in states(Two)] == [values(q) for i in 1..3 for q in states(T)] + [{}, {}, {}]

net Net(X) { include X }
net Twice { include N; include N; init a }
net HandN { init a(5), b({2..}); place idle; a(2), b -> "x y"; "x y" -> none }
assert Net(N) == N and shown(Net(N)) == shown(N) and Twice == HandN
net Apart { include N as g[1]; include rules(N) as h }
assert len(places(Apart)) == 7 and max(Apart["g[1, \"x y\"]"]) == 1 and max(Apart["h[\"a\"]"]) == 0`)
}

func TestNewKeywordsAreStillNames(t *testing.T) {
	out, err := evaltest.Run(t.Context(), `
fn init(x) { print(x) }
system S {
  init include
  include -> as; include[0], as -> include; include: as -> as
  fn include(x) { print(x) }
  include(3); include (4)
  include = [1]; include[0] = 2; include [0] += 1; print(include)
}
net N { init include; include(2) -> as; include (1), as -> init; init (1), as -> none; init(5) }
let as = 1
print(len(rules(S)), len(rules(N)), as)`)
	if want := "3\n4\n[3]\n5\n3 3 1\n"; out != want || err != nil {
		t.Errorf("got %q, %v; want %q", out, err, want)
	}
}

func TestSetTestsAgreeWithMembership(t *testing.T) {
	evaltest.MustRun(t, `
fn draw(far) {
  let s = {}
  for i in 1..random(0..4) {
    let lo = random(0..12) + far * random(0..2)
    s |= random([{lo}, {lo..lo + random(0..9) step random(1..3)}, {lo..}])
  }
  return s
}
system S(s, t, k, starts) {
  init p(starts)
  p -> inside when c in s
  p -> outside : -2 when c not in s
  p -> mixed when c != k and c in s and c >= k - 5 and c not in t
  p -> ranged when c in k..-3 step -2
}
for far in [0, 700, 10^20] {
  let starts = {far * i + j for i in 0..2 for j in 0..25}
  for turn in 1..25 {
    let s, t, k = [draw(far), draw(far), random(0..15)]
    let X = S(s, t, k, starts)
    assert values(X.inside) == {n for n in starts if n in s}
    assert values(X.outside) == {n - 2 for n in starts if n not in s and n >= 2}
    assert values(X.mixed) == {n for n in starts if n != k and n in s and n >= k - 5 and n not in t}
    assert values(X.ranged) == {n for n in starts if n in k..-3 step -2}
    assert len(rules(X)) == 4
  }
}`)
}

func TestSetTestsShowAsWritten(t *testing.T) {
	evaltest.MustRun(t, parts+`
system S { init p(4); p -> q : +1 when c > 2 and c in {2..5, 8} and c != 3 }
assert shown(S) == ["p -> q : +1 when c > 2 and c in {2..5, 8} and c != 3"]
assert "c in {2..5, 8}" in str(witness(reach(S.q)))
system Far { init p(5000); p -> q when c in {0..2, 5000} }
system Part { include rules(Far) }
assert "c in {0..2, 5000}" in str(witness(reach(Far.q))) and shown(Part) == ["p -> q when c in {0..2, 5000}"]
system Holes { init p; p -> p : +1 when c not in {0, 7} }
system Even { init p({0..20}); p -> q when c in {0.. step 2} and c < 9 }
assert classify(Holes) == "1-VASS with disequalities" and values(Even.q) == {0..8 step 2}`)
}

func TestRefusedItems(t *testing.T) {
	for code, want := range map[string]string{
		`system S { p -> (3) }`:                          "a state, a place or a string",
		`system S { p -> (none) }`:                       "a state, a place or a string",
		`system S { p -> ("") }`:                         "not empty",
		`net M { ("a\nb"): p -> q }`:                     "no control characters",
		`system S { include N }`:                         "a system or a list of rules",
		`net M { include rules(A) }`:                     "a transition",
		`system S { include A; include V }`:              "V has 2 counters, but this system has 1",
		`system S { include V; p -> q : +1 }`:            "the system has 2 counters",
		`system S { include A; state x }`:                "both a parameter and a state",
		`system S { include V; p -> q when c in {0..} }`: "c is the only counter",
		`system S { p -> q when c in 3 }`:                "a set or a range",
	} {
		if _, err := evaltest.Run(t.Context(), parts+code); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", code, err, want)
		}
	}
}

func TestParametersAreComparedBesideAnyTest(t *testing.T) {
	evaltest.MustRun(t, `
system P { param x; init p; p -> p : +2; p -> q when c in {4, 10, 11, 5000} and c < x; p -> r when (c == 3 or c > 7) and c == x }
assert solutions(P.q, P.x) == {5..} and solutions(P.r, P.x) == {8.. step 2}
assert "c == x and (c == 3 or c > 7)" in source(P) and "c == x and (c == 3 or c > 7)" in str(rules(P)[2])`)
}
