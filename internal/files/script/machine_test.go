package script_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/natset"
	"github.com/bva-lang/bva/decide/net"
	"github.com/bva-lang/bva/decide/system"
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
