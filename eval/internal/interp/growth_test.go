package interp_test

import (
	"fmt"
	"testing"

	"github.com/bva-lang/bva/eval/internal/evaltest"
)

// BenchmarkGrowth runs each script at two sizes. The larger should take about ten times as long.
func BenchmarkGrowth(b *testing.B) {
	sized := func(code string) func(int) string {
		return func(n int) string { return fmt.Sprintf("let n = %d\n%s", n, code) }
	}
	const cubes = "let s = {}; for i in 1..n { s = s | {i^3} }\n"
	const chain = "system S { init q[0]; for i in 1..n { q[i - 1] -> q[i] : +1 } }\n"
	for _, c := range []struct {
		name string
		n    int
		code func(int) string
	}{
		{"set/add", 5000, sized(cubes + "len(s)")},
		{"set/add-unseen", 5000, sized("let s = {}; let x = 1; for i in 1..n { x = x * 48271 % 2147483647; if x not in s { s = {x} | s } }; len(s)")},
		{"set/add-dense", 5000, sized("let s = {}; let x = 1; for i in 1..n { x = x * 48271 % 2147483647; s = s | {x % (9 * n)} }; len(s)")},
		{"set/remove", 5000, sized("let s = {0..}; for i in 1..n { s = s - {i^3} }; min(s)")},
		{"set/operations", 3000, sized(cubes + "let t = s | {5}; [len(s & t), len(s | t), len(t - s), s <= t, s == t, len({0..} - s)]")},
		{"set/intervals", 3000, sized("let s = {}; for i in 1..n { s = s | {i^3..i^3 + i % 2 * 5} }; len(s & (s | {5}))")},
		{"list/append", 50_000, sized("let s = []; for i in 1..n { s = s + [i] }")},
		{"list/prepend", 50_000, sized("let s = []; for i in 1..n { s = [i] + s }")},
		{"list/update", 50_000, sized("let s = [0 for i in 1..n]; for i in 0..n - 1 { s[i] = i }")},
		{"list/update-shared", 50_000, sized("let s = [0 for i in 1..n]; for i in 0..n - 1 { let old = s; s[i] = old[0] }")},
		{"list/stack", 50_000, sized("let s = list(1..n); for i in 1..n { s = s[0..len(s) - 2]; s += [i] }")},
		{"list/queue", 50_000, sized("let s = list(1..n); for i in 1..2 * n { s = s[1..] + [i] }")},
		{"map/add", 50_000, sized("let m = {:}; for i in 1..n { m[[i, i]] = i }")},
		{"map/remove", 50_000, sized("let m = {i: i for i in 1..n}; for i in 1..n { m = m - [i] }")},
		{"string/append", 50_000, sized(`let s = ""; for i in 1..n { s = s + str(i) + ", " }; len(s)`)},
		{"string/wrap", 50_000, sized(`let s = ""; for i in 1..n { s = "(" + s + ")" }; len(s)`)},
		{"product", 10_000, sized("bit_length(product(1..n))")},
		{"lcm", 10_000, sized("bit_length(lcm(1..n))")},
		{"lets/top", 5000, lets},
		{"lets/block", 5000, func(n int) string { return "if true {\n" + lets(n) + "}" }},
		{"states", 5000, sized(chain + "for i in 1..n { let path = [S.q[i - 1], S.q[i]]; let from = S.q[i](0) }")},
	} {
		for _, n := range []int{c.n, 10 * c.n} {
			b.Run(fmt.Sprintf("%s/%d", c.name, n), func(b *testing.B) {
				code := c.code(n)
				for b.Loop() {
					evaltest.MustRun(b, code)
				}
			})
		}
	}
}
