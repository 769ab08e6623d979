package picture_test

import (
	"os"
	"testing"

	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/picture"
)

func TestMachinesShowTestsAndUpdates(t *testing.T) {
	filetest.Contains(t, filetest.Exported(t, picture.Style{}.Systems()[".dot"], filetest.Metered(t)),
		"n ∈ {3..5}", "(n, 0)", "avoid (0, 9)", "x −= 1", "y += 2", "[x ∉ {1..99} and y ≡ 0 mod 2]", "y := −y + 4·n + 1")
	text, err := os.ReadFile("../../../testdata/saved/net-reset.json")
	if err != nil {
		t.Fatal(err)
	}
	_, n, err := proof.ParseModel(nil, string(text))
	if err != nil {
		t.Fatal(err)
	}
	filetest.Contains(t, filetest.Exported(t, picture.Style{}.Nets()[".dot"], n), "arrowhead=odot", "arrowhead=normalnormal", "b ≡ 1 mod 2", "a += b")
}

func TestMachinePlotsFollowAssignments(t *testing.T) {
	text, err := os.ReadFile("../../../testdata/saved/machine-run.json")
	if err != nil {
		t.Fatal(err)
	}
	c, err := proof.Parse(nil, string(text))
	if err != nil {
		t.Fatal(err)
	}
	for shown := range 3 {
		if got := c.System.Describe(picture.TraceEnd(c.Witness, shown)); got != "p(0, 3000)" {
			t.Errorf("with %d turns shown, the plot ends at %s", shown, got)
		}
	}
}
