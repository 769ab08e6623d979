package proof_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/dev/brute"
	"github.com/bva-lang/bva/internal/dev/filetest"
)

func TestMachinesReadBack(t *testing.T) {
	for seed := range 100 {
		sys, n := (brute.Everything | brute.Branches).Machine(seed), brute.Everything.Net(seed)
		text := filetest.Exported(t, proof.WriteSystem, sys)
		if back, err := proof.ParseSystem(nil, text); err != nil || !filetest.Same(sys, back) {
			t.Fatalf("%v in\n%s", err, text)
		}
		text = filetest.Exported(t, proof.WriteNet, n)
		if _, back, err := proof.ParseModel(nil, text); err != nil || back.Deadlock().Text(n.PlaceName) != n.Deadlock().Text(n.PlaceName) || filetest.Exported(t, proof.WriteNet, back) != text {
			t.Fatalf("%v in\n%s", err, text)
		}
	}
}

func TestSavedMachinesStillOpen(t *testing.T) {
	if sys, err := proof.ParseSystem(nil, saved(t, "machine.json")); err != nil || !filetest.Same(sys, filetest.Metered(t)) {
		t.Errorf("got %v, %v", sys, err)
	}
	_, n, err := proof.ParseModel(nil, saved(t, "net-reset.json"))
	if err != nil {
		t.Fatal(err)
	}
	if flush := n.Transition(0); flush.When.Text(n.PlaceName) != "lock == 0 and b % 2 == 1" || flush.Assign[0].Text(n.PlaceName) != "a += b" {
		t.Errorf("got %v", flush)
	}
}

func TestMalformedMachinesAreRefused(t *testing.T) {
	for _, c := range [][4]string{
		{"machine.json", `"version": "4"`, `"version": "2"`, "needs a later version"},
		{"machine.json", `["x", "y"]`, `["x", "x"]`, "declared twice"},
		{"machine.json", `"parameter": "n"`, `"parameter": "m"`, "a declared parameter"},
		{"machine.json", `"counter x"`, `"x"`, "no variable"},
		{"machine.json", `"counter x"`, `"state loop"`, "names no state"},
		{"machine.json", `"assign": [["counter y"`, `"assign": [["parameter n"`, "only a counter"},
		{"machine.json", `"modulus": "2"`, `"modulus": "0"`, "below < modulus"},
		{"net-reset.json", `"version": "2"`, `"version": "1"`, "needs a later version"},
		{"net-reset.json", `["b", {`, `["a", {`, "updated twice"},
	} {
		if _, _, err := proof.ParseModel(nil, strings.Replace(saved(t, c[0]), c[1], c[2], 1)); err == nil || !strings.Contains(err.Error(), c[3]) {
			t.Errorf("with %s: got %v, want %s", c[2], err, c[3])
		}
	}
}
