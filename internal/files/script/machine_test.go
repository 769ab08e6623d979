package script_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
	"github.com/bva-lang/bva/internal/dev/brute"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/script"
)

func TestFlatMachineSaysEverything(t *testing.T) {
	filetest.Contains(t, filetest.Exported(t, script.System, filetest.Metered(t)), "counters x, y\n", "param n in {3..5}\n", "init loop(n, 0)\n", "avoid done(0, 9)\n",
		"loop -> loop : x -= 1, y += 2\n", "loop -> done : y = -y + 4 * n + 1 when x not in {1..99} and y % 2 == 0\n")
}

func TestFlatMachineNamesItsCounters(t *testing.T) {
	for counters, want := range map[int]string{1: "p -> p : c' = c\n", 2: "counters c'[0], c'[1]\n"} {
		b := system.NewBuilder("S")
		b.Counters(counters)
		b.Param("c")
		b.Init(b.State("p"))
		b.Add(system.Rule{Right: system.None, Assign: []net.Assignment{{Value: net.Tokens(system.Param(0))}}})
		sys, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		filetest.Contains(t, filetest.Exported(t, script.System, sys), want)
	}
}

func TestFlatMachineRefusesWhatItCannotSay(t *testing.T) {
	for want, declare := range map[string]func(*system.Builder){
		`the counter "a b"`: func(b *system.Builder) { b.Counter("a b") },
		"a parameter to a set": func(b *system.Builder) {
			b.Param("n")
			b.InitSets(b.State("p"), []natset.Set{natset.Naturals()}, []net.Term{net.Tokens(system.Param(0))})
		},
	} {
		b := system.NewBuilder("S")
		declare(b)
		sys, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		if err := script.System(nil, new(strings.Builder), sys); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestFlatRandomMachinesReadBackEqual(t *testing.T) {
	for seed := range 200 {
		var text strings.Builder
		sys := (brute.Everything | brute.Branches).Machine(seed)
		if err := script.System(nil, &text, sys); err != nil {
			t.Fatal(err)
		}
		named := filetest.Declared(t, text.String())
		want, _ := brute.ExploreVectors(sys, 5)
		if got, _ := brute.ExploreVectors(named, 5); !slices.Equal(got, want) {
			t.Errorf("seed %d behaves differently as\n%s", seed, &text)
		}
		checkRoundTrip(t, named)
	}
}

func TestFlatMachinesWithParametersReadBackEqual(t *testing.T) {
	checkRoundTrip(t, filetest.Metered(t))
	for _, text := range []string{
		"system S { param n in {1, 4.. step 3}; param m; init p(n + 1); p -> p : +n when c != 2 * m + 1; p -> q : c = m when c % 3 == 1 }",
		"system S { param n in 0..30; init p({2..}); p -> p : -n when c in {1, 5..9} or c == n; p, p -> q : c = 0 when not (c % 4 < 2) }",
		"system S { counters x[1], x[-2]; param n; init p(2 * n, {1..}); p -> p : x[1] = x[-2], x[-2] -= n when n - x[1] > -2^70 }",
		"system S { counters x; init p(1); p -> p : x += 2 when x < 5; p -> q when false; q -> q : x = 2 * x when (x + 1) % 5 >= 2 }",
	} {
		checkRoundTrip(t, filetest.Declared(t, text))
	}
}
