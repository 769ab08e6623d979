package eval_test

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func mustRun(t testing.TB, code string) {
	t.Helper()
	if _, err := run(t.Context(), code); err != nil {
		t.Fatal(err)
	}
}

func listText(numbers []int) string { return strings.ReplaceAll(fmt.Sprint(numbers), " ", ", ") }

// Four variables are made from each other at random, so that values which share memory are all lengthened.
func TestJoiningLeavesItsOperandsAlone(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	var model [4][]int
	var code strings.Builder
	for i := range model {
		fmt.Fprintf(&code, "let l%d = []; let s%[1]d = \"\"\n", i)
	}
	asText := func(numbers []int) (s string) {
		for _, n := range numbers {
			s += fmt.Sprintf("é%09d", n)
		}
		return s
	}
	for turn := range 1500 {
		to, more := r.IntN(4), []int{turn, -turn}[:r.IntN(3)]
		from := []int{to, r.IntN(4)}[r.IntN(2)]
		if r.IntN(2) == 0 {
			model[to] = slices.Concat(model[from], more)
			fmt.Fprintf(&code, "l%d = l%d + %s; s%[1]d = s%[2]d + %[4]q\n", to, from, listText(more), asText(more))
		} else {
			model[to] = slices.Concat(more, model[from])
			fmt.Fprintf(&code, "l%d = %[3]s + l%[2]d; s%[1]d = %[4]q + s%[2]d\n", to, from, listText(more), asText(more))
		}
		if i := r.IntN(40); i < len(model) {
			fmt.Fprintf(&code, "assert l%d == %s and s%[1]d == %[3]q\n", i, listText(model[i]), asText(model[i]))
		}
	}
	mustRun(t, code.String())
}

func TestEditedSetsMatchEnumeration(t *testing.T) {
	const limit = 1500
	for seed, scale := range []int{1, 1_000_000_007} {
		r := rand.New(rand.NewPCG(uint64(seed), 2))
		var model [2][limit]bool
		var code strings.Builder
		code.WriteString("let s0 = {}; let s1 = {}; fn with(s, more) { return more | s }\n")
		for range 2500 {
			to, lo, step := r.IntN(2), r.IntN(limit-50), 1+r.IntN(9)
			from, hi, edit := to, lo+step*(r.IntN(10)/9)*r.IntN(5), r.IntN(3)
			if r.IntN(50) == 0 {
				from = 1 - to
			}
			model[to] = model[from]
			for v := lo; v <= hi; v += step {
				model[to][v] = edit > 0
			}
			change := fmt.Sprintf("{%d..%d step %d}", lo*scale, hi*scale, step*scale)
			fmt.Fprintf(&code, []string{"s%d = s%d - %s\n", "s%d = s%d | %s\n", "s%d = with(s%d, %s)\n"}[edit], to, from, change)
			i, v := r.IntN(2), r.IntN(limit)
			fmt.Fprintf(&code, "assert (%d in s%d) == %t\n", v*scale, i, model[i][v])
			if r.IntN(100) == 0 {
				members, total := []int{}, 0
				for v, has := range model[i] {
					if has {
						members, total = append(members, v*scale), total+v*scale
					}
				}
				fmt.Fprintf(&code, "assert [v for v in s%d] == %s and sum(s%[1]d) == %[3]d\n", i, listText(members), total)
			}
		}
		mustRun(t, code.String())
	}
}

func TestFoldsMatchOneNumberAtATime(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 3))
	var code strings.Builder
	for turn := range 300 {
		from, step, length := r.IntN(200)-60, (1+r.IntN(6))*(1-2*r.IntN(2)), r.IntN([]int{4, 600}[turn%2])
		sum, product, gcd, lcm := new(big.Int), big.NewInt(1), new(big.Int), big.NewInt(1)
		for i := range length {
			n := big.NewInt(int64(from + i*step))
			sum.Add(sum, n)
			product.Mul(product, n)
			gcd.GCD(nil, nil, gcd, n)
			if common := new(big.Int).GCD(nil, nil, lcm, n); common.Sign() > 0 {
				lcm.Abs(lcm.Mul(lcm, n.Quo(n, common)))
			}
		}
		span := fmt.Sprintf("%d..%d step %d", from, from+(length-1)*step, step)
		forms := []string{span, "[n for n in " + span + "]"}
		if from >= 0 && step > 0 {
			forms = append(forms, "{"+span+"}")
		}
		for _, x := range forms {
			fmt.Fprintf(&code, "assert [sum(%s), product(%[1]s), gcd(%[1]s), lcm(%[1]s)] == [%v, %v, %v, %v]\n", x, sum, product, gcd, lcm)
		}
	}
	mustRun(t, code.String())
}

func lets(n int) string {
	var code strings.Builder
	for i := range n {
		fmt.Fprintf(&code, "let a%d = abs(%[1]d)\n", i)
	}
	return code.String()
}

func TestLongBlocksKeepTheRulesOfScope(t *testing.T) {
	for n := range 70 {
		mustRun(t, "let late = 1; let a0 = -1\nfn f(given) {\nlet first = 5\n"+lets(n+1)+`
			fn sees() { return [late, first, a0, given] }
			let late = 2
			let given = 3
			if true { let first = 6; let late = 7; assert [first, late, a0] == [6, 7, 0] }
			first = 8
			assert sees() == [1, 8, 0, 4] and [late, given] == [2, 3]
		}; f(4)`)
		_, err := run(t.Context(), fmt.Sprintf("if true {\n%slet a%d = 0 }", lets(70), n))
		if err == nil || !strings.Contains(err.Error(), "already declared") {
			t.Errorf("declaring a%d twice gave %v", n, err)
		}
	}
}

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
					mustRun(b, code)
				}
			})
		}
	}
}

func TestFormulasThatCannotFitAreRefusedBeforeTheyStart(t *testing.T) {
	for _, code := range []string{
		"random_cnf(10^7, 10^7, 10^6)",
		"cnf([1..10^9])",
		"random_qbf(10^7, 10^7, 10^3)",
		"formula f { for i in 1..10^9 { assert false; x[i] } }",
		"formula f { or(x[1 / 0] for i in 1..10^5 for j in 1..10^5) }",
	} {
		if _, err := run(t.Context(), code); err == nil || !strings.Contains(err.Error(), "out of memory") {
			t.Errorf("%s gave %v", code, err)
		}
	}
}
