package value_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/eval/internal/evaltest"
)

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
	evaltest.MustRun(t, code.String())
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
		evaltest.MustRun(t, code.String())
	}
}

func listText(numbers []int) string { return strings.ReplaceAll(fmt.Sprint(numbers), " ", ", ") }
