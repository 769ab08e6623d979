package value_test

import (
	"context"
	"errors"
	"testing"
	"time"

	"github.com/bva-lang/bva/eval"
	"github.com/bva-lang/bva/eval/internal/evaltest"
)

const plainChoices = `
fn plain_tuples(pools) => if pools == [] then [[]] else [[x] + t for x in pools[0] for t in plain_tuples(pools[1..])]
fn plain_subsets(xs, k) => if k == 0 then [[]] else [[x] + s for i, x in enumerate(xs) for s in plain_subsets(xs[i + 1..], k - 1)]
fn plain_orders(xs) => if xs == [] then [[]] else [[x] + p for i, x in enumerate(xs) for p in plain_orders(xs[0..i - 1] + xs[i + 1..])]
`

func TestChoicesAgreeWithPlainEnumeration(t *testing.T) {
	evaltest.MustRun(t, plainChoices+`
let pools = [[], [1], [1, 1], 1..2, [1, 2], [2, 1, 2], 3..1 step -1, 1..5 step 2, {1, 2, 5}, {1..4}, {2: 0, 1: 0}, "ab", tuples(1..2), subsets([1])]
let cases = [[tuples(), [[]]]]
for xs in pools {
  cases += [[subsets(xs, size = k), plain_subsets(list(xs), k)] for k in 0..4]
  cases += [[subsets(xs), [s for k in 0..4 for s in plain_subsets(list(xs), k)]], [permutations(xs), plain_orders(list(xs))]]
  cases += [[tuples(xs), plain_tuples([xs])], [tuples(xs, 1..2, xs), plain_tuples([xs, 1..2, xs])]]
  cases += [[tuples(xs, ys), plain_tuples([xs, ys])] for ys in pools[0..5]]
}
let probes = [1, "a", 1..2, 3..1 step -2, ["b", "a"], [[1], [2]]] + [t for k in 0..3 for t in plain_tuples([[1, 2, 3, 5] for i in 1..k])]
for lazy, plain in cases {
  assert len(lazy) == len(plain) and list(lazy) == plain and [lazy[i] for i in 0..len(plain) - 1] == plain, str(lazy)
  assert lazy == plain and {plain: 1}[lazy] == 1, str(lazy)
  for x in probes + plain { assert (x in lazy) == (x in plain), f"{x} in {lazy}" }
  for other, listed in cases { assert (lazy == other) == (plain == listed), f"{lazy} == {other}" }
}`)
}

func TestSubsetsAtEveryRank(t *testing.T) {
	evaltest.MustRun(t, `
for s in [subsets(1..11), subsets(1..90, size = 2), subsets(1..30, size = 3), subsets(1..30, size = 27), subsets(1..14, size = 7)] {
  for i, x in enumerate(s) { assert s[i] == x, f"{s}[{i}]" }
}
fn choose(n, k) => if n < k then 0 else product(n - k + 1..n) / product(1..k)
fn rank(xs, n) => choose(n, len(xs)) - 1 - sum([choose(n - x, len(xs) - i) for i, x in enumerate(xs)])
for n, k in [[10^30, 2], [10^18, 25], [2^999, 3], [1000, 40], [120, 60], [300, 290]] {
  let s = subsets(1..n, size = k)
  for r in [i * (len(s) - 1) / 7 for i in 0..7] + [r for e in 0..50 step 10 for r in [2^e, len(s) - 1 - 2^e]] {
    assert rank(s[r], n) == r and s[r] in s, f"{s}[{r}]"
  }
}`)
}

func TestChoicesCanBeInterrupted(t *testing.T) {
	for _, code := range []string{
		"for x in tuples(1..10^20) {}",
		"attempt(fn() { for x in subsets(1..99) {} })",
		"let s = subsets(1..4_000_000); s[len(s) / 2]",
		"let s = permutations(1..200_000); while true { last(s) }",
		"tuples([0, 1, 9], 1..10^20) < tuples([0, 2, 9], 1..10^20)",
	} {
		ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
		_, err := evaltest.Run(ctx, code)
		cancel()
		if failure, ok := errors.AsType[*eval.Error](err); !ok || failure.Cause != eval.Interrupted {
			t.Errorf("%s: got %v", code, err)
		}
	}
}
