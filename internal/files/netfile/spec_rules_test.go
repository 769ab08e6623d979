package netfile

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/num"
)

type marking [3]int

// fire returns the marking after a transition, if it can fire.
func fire(t net.Transition, m marking) (marking, bool) {
	tokens := func(p net.Place) num.Int { return num.Of(m[p]) }
	small := func(n num.Int) (i int) {
		_, _ = fmt.Sscan(n.String(), &i)
		return i
	}
	ok := t.When == nil || t.When.Holds(tokens)
	for _, a := range t.Takes {
		m[a.Place] -= small(a.Count)
		ok = ok && m[a.Place] >= 0
	}
	after := m
	for _, a := range t.Assign {
		after[a.Place] = small(a.Value.Value(tokens))
		ok = ok && after[a.Place] >= 0
	}
	for _, a := range t.Gives {
		after[a.Place] += small(a.Count)
	}
	return after, ok
}

func TestSpecRulesMeanWhatTheySay(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 500 {
		var lo, hi, constant marking
		var factors [3]marking
		var guards, updates []string
		for p := range 3 {
			lo[p], hi[p], constant[p] = random.IntN(3), 99, random.IntN(5)-2
			guard := fmt.Sprintf("x%d >= %d", p, lo[p])
			if random.IntN(4) == 0 {
				hi[p] = random.IntN(4)
				guard = fmt.Sprintf("x%d in [%d, %d]", p, lo[p], hi[p])
			}
			update := fmt.Sprintf("x%d' = 0 %+d", p, constant[p])
			for range random.IntN(3) {
				q, sign := random.IntN(3), min(random.IntN(5), 1)
				factors[p][q] += 2*sign - 1
				update += fmt.Sprintf(" %c x%d", "-+"[sign], q)
			}
			guards, updates = append(guards, guard), append(updates, update)
		}
		text := "vars x0 x1 x2 rules " + strings.Join(guards, ",") + " -> " + strings.Join(updates, ",") + "; init"
		n := mustReadSpec(t, text)
		var saved strings.Builder
		if err := WriteSpec(nil, &saved, n); err != nil {
			t.Fatal(text, err)
		}
		again := mustReadSpec(t, saved.String())
		for i := range 64 {
			m := marking{i % 4, i / 4 % 4, i / 16}
			want, fires := constant, true
			for p := range 3 {
				for q := range 3 {
					want[p] += factors[p][q] * m[q]
				}
				fires = fires && lo[p] <= m[p] && m[p] <= hi[p] && want[p] >= 0
			}
			for _, version := range []*net.Net{n, again} {
				if got, ok := fire(version.Transition(0), m); ok != fires || ok && got != want {
					t.Fatalf("%s\nfrom %v: got %v, %v; want %v, %v", text, m, got, ok, want, fires)
				}
			}
		}
	}
}

func mustReadSpec(t *testing.T, text string) *net.Net {
	t.Helper()
	n, _, err := reader(readSpec).from(nil, "N", strings.NewReader(text))
	if err != nil {
		t.Fatal(text, err)
	}
	return n
}
