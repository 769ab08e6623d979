package proof_test

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/bva-lang/bva/decide/proof"
)

func TestVersionTwo(t *testing.T) {
	for name, claim := range map[string]string{
		"coins.json": "p(7) is not reachable", "nested.json": "p(2) is reachable",
		"parameters.json": "whatever the parameters are, no configuration of q is reachable", "loops.json": "no infinite run visits p infinitely often",
		"property.json": "no infinite run satisfies eventually q", "max.json": "the greatest reachable value of done is 5",
		"values.json": "the reachable values of p are exactly {0, 3, 5, 6, 8..}",
	} {
		text := saved(t, name)
		if c, err := check(nil, text); err != nil || !strings.HasSuffix(c.Claim(), claim) || written(t, c) != text {
			t.Fatalf("%s: %v", name, err)
		}
		var total tally
		for seed := range 10 {
			total.mutate(t, text, rand.New(rand.NewPCG(uint64(seed), 8)))
		}
	}
	for _, test := range []struct{ file, old, new, reason string }{
		{"coins.json", `"version": "2"`, `"version": "1"`, "expected one of"},
		{"coins.json", `["7"]`, `["8"]`, "no contradiction"},
		{"coins.json", `"goal": "1"`, `"goal": "2"`, "the number of a piece"},
		{"coins.json", `["0", "inf", "1"]`, `["1", "inf", "1"]`, "lack an initial"},
		{"coins.json", `["0", "inf", "1"]`, `["0", "9", "1"]`, "not closed"},
		{"coins.json", `["0", "inf", "1"]`, `["0", "9", "2"]`, "no progression"},
		{"coins.json", `"rule": "2"`, `"rule": "1"`, "is missing"},
		{"coins.json", `"on": ["1"]`, `"on": ["1", "1"]`, "neither a finite start"},
		{"coins.json", `{"to": "1", "values": ["0", "0", "1"]}`, `{"to": "1", "values": ["1", "1", "1"]}`, "initial value"},
		{"coins.json", `{"to": "1", "values": ["0", "0", "1"]}`, `{"to": "1", "values": ["0", "inf", "1"]}`, "finite start"},
		{"coins.json", `"tree": [`, `"tree": [{"sum": ""}, `, "has ended"},
		{"coins.json", `"tree": [`, `"tree": [{"split": "1", "at": "0"}, `, "a case is missing"},
		{"coins.json", `"tree": [`, `"tree": [{"lemma": "linked", "pieces": ["1"], "used": false}, `, "other than the goal"},
		{"coins.json", `{"sum": "`, `{"sum": "99:1 `, "names no row"},
		{"coins.json", `{"sum": "`, `{"sum": "1 `, "not a decimal integer"},
		{"nested.json", `"version": "2"`, `"version": "1"`, "inner cycles need version 2"},
		{"nested.json", `[{"rule": "1"}]`, `[{"cycle": "1", "times": "1"}]`, "an earlier cycle"},
		{"nested.json", `"cycle": "1", "times": "1"`, `"cycle": "1", "times": "0"`, "at least once"},
		{"nested.json", `"value": "9"`, `"value": "3"`, "fails"},
	} {
		_, err := check(nil, strings.Replace(saved(t, test.file), test.old, test.new, 1))
		if err == nil || !strings.Contains(err.Error(), test.reason) {
			t.Errorf("%s with %s: got %v, want %q", test.file, test.new, err, test.reason)
		}
	}
}

func TestCheckRejectsACycleThatContainsItself(t *testing.T) {
	c, err := check(nil, saved(t, "nested.json"))
	if err != nil {
		t.Fatal(err)
	}
	if text := c.Witness.String(); !c.Witness.Len().Is(11) || !strings.Contains(text, "cycle 3 is cycle 1; cycle 2") {
		t.Errorf("the run is\n%s", text)
	}
	cycles := c.Witness.Cycles()
	cycles[2].Steps[0].Inner.Cycle = cycles[2]
	if err := c.Check(nil); err == nil || !strings.Contains(err.Error(), "itself") {
		t.Errorf("got %v for\n%v", err, c.Witness)
	}
}

// The run of nested.json gains 2, but under a ceiling that only its inner cycles test.
func TestInnerCyclesInPumpsAndLoops(t *testing.T) {
	for _, capped := range []bool{true, false} {
		text := saved(t, "nested.json")
		if !capped {
			text = strings.ReplaceAll(text, `{"op": "<=", "value": "9"}`, "")
		}
		c, err := check(nil, text)
		if err != nil {
			t.Fatal(err)
		}
		pump, loop, root := *c.Witness, *c.Witness, c.Witness.Root
		pump.Pump, loop.Loop = &proof.Pump{At: root, Cycle: root.Cycle}, root.Left
		if a, b := pump.Check(nil), loop.Check(nil); (a != nil) != capped || (b != nil) != capped {
			t.Errorf("with a ceiling: %v; the pump: %v; the loop: %v", capped, a, b)
		}
	}
}
