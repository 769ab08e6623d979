package picture_test

import (
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/num"
	"github.com/bva-lang/bva/decide/proof"
	"github.com/bva-lang/bva/internal/dev/filetest"
	"github.com/bva-lang/bva/internal/files/export"
)

// nestedLasso has an inner cycle that is turned both by another and by a node.
func nestedLasso(t *testing.T) *proof.Witness {
	sys := filetest.Declared(t, "system S { param x; init p; p -> p : +3; p -> p : -2 when c >= x }")
	turns := func(c *proof.Cycle, n int) proof.Step {
		return proof.Step{Inner: &proof.Turns{Cycle: c, Times: num.Of(n)}}
	}
	first := &proof.Cycle{Steps: []proof.Step{{Rule: 0}, {Rule: 1}}}
	second := &proof.Cycle{Steps: []proof.Step{turns(first, 4), {Rule: 1}}}
	p, _ := sys.Lookup("p")
	start := &proof.Node{Config: p.At(num.Of(0))}
	root := &proof.Node{Config: p.At(num.Of(77)), Left: start, Cycle: []proof.Step{turns(second, 5), turns(first, 1)}, Times: num.Of(7)}
	w := &proof.Witness{
		System: sys, Valuation: []num.Int{num.Of(2)}, Root: root, Loop: start,
		Frozen: []proof.Frozen{{Register: "r", Value: num.Of(9)}, {Register: `"%\`, Value: num.Of(4)}},
	}
	if err := w.Check(nil); err != nil {
		t.Fatal(err)
	}
	return w
}

func TestPictureOfANestedLasso(t *testing.T) {
	dot := filetest.Exported(t, export.Witnesses[".dot"], nestedLasso(t))
	for text, want := range map[string]int{
		"cycle 1 is": 1, "cycle 2 is": 1, "cycle 3": 0, "4 turns of cycle 1": 1, "5 turns of cycle 2": 1, "7 turns of": 1,
		"for ever": 1, "with x = 2, frozen r = 9, frozen ": 1,
		" -> ": 7, // the start, into and out of the turns, the loop, and the three uses of inner cycles
	} {
		if got := strings.Count(dot, text); got != want {
			t.Errorf("%q occurs %d times, not %d, in\n%s", text, got, want, dot)
		}
	}
	if tex := filetest.Exported(t, export.Witnesses[".tex"], nestedLasso(t)); !strings.Contains(tex, "cycle 2") || !strings.Contains(tex, "frozen") {
		t.Errorf("got\n%s", tex)
	}
}
